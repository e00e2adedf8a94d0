import { Canvas, Markdown, Unstyled } from '@storybook/addon-docs/blocks';
import { Fragment, use } from 'react';
import type { ComponentProps, ComponentType, ReactElement, ReactNode } from 'react';
import demos from 'virtual:manual-demos';
import { WithTailwind } from '../stories/WithTailwind';
import { relink } from './relink';
import { GlobalsContext } from './ThemedDocs';

const pages = import.meta.glob<string>('../../../../docs/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});

type Stories = Record<string, ComponentProps<typeof Canvas>['of']>;

function BlockDemo({
  Demo,
  usesTailwind,
}: {
  Demo: ComponentType;
  usesTailwind: boolean;
}): ReactElement {
  const { theme, direction } = use(GlobalsContext);
  return (
    <Unstyled>
      <div className="stage" data-view="demo" data-theme={theme} dir={direction}>
        {usesTailwind ? (
          <WithTailwind theme={theme}>
            <Demo />
          </WithTailwind>
        ) : (
          <Demo />
        )}
      </div>
    </Unstyled>
  );
}

/**
 * A section's demo is the story that its `<!-- story: Name -->` names, or else its code block if that
 * has a default export. `<!-- tailwind -->` gives the block Tailwind in place of the kit's stylesheet.
 */
function renderDemo(section: string, stories: Stories): ReactNode {
  const code = /```tsx\r?\n([^]*?)```/.exec(section)?.[1];
  const name = /<!-- story: (\w+) -->/.exec(section)?.[1];
  if (name) {
    if (!stories[name]) throw new Error(`This page has no story named ${name}.`);
    return <Canvas of={stories[name]} sourceState={code ? 'hidden' : 'shown'} />;
  }
  const Demo = code && demos.get(code);
  return Demo && <BlockDemo Demo={Demo} usesTailwind={section.includes('<!-- tailwind -->')} />;
}

/** The manual's `text` blocks are compile errors, which wrap so that the kit's sentence is in view. */
function renderText(markdown: string): ReactNode {
  return markdown.split(/```text\r?\n([^]*?)```/).map((part, index) =>
    index % 2 ? (
      <samp key={index} className="manual-error sb-unstyled">
        {part}
      </samp>
    ) : (
      <Markdown key={index}>{part}</Markdown>
    ),
  );
}

/** A page of docs/, from its one source. Each section shows its demo, then its code, then its text. */
export function ManualPage({
  name,
  stories = {},
}: {
  name: string;
  stories?: Stories;
}): ReactElement {
  const source = pages[`../../../../docs/${name}.md`];
  if (!source) throw new Error(`The manual has no page named ${name}.`);
  return (
    <>
      {source.split(/^(?=#+ )/m).map((section) => {
        const [heading = '', ...lines] = relink(section.replace(/<!--.*?-->/g, '')).split('\n');
        return (
          <Fragment key={heading}>
            <Markdown>{heading}</Markdown>
            {renderDemo(section, stories)}
            {renderText(lines.join('\n'))}
          </Fragment>
        );
      })}
    </>
  );
}
