import { Markdown, Unstyled } from '@storybook/addon-docs/blocks';
import { Fragment } from 'react';
import type { ComponentType, ReactElement } from 'react';

const DOCS = '../../../../docs/';
const pages = import.meta.glob<string>('../../../../docs/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const images = import.meta.glob<string>('../../../../docs/*.{svg,png}', {
  query: '?url&no-inline',
  import: 'default',
  eager: true,
});

/** Links to pages and images lead to their places here. The Storybook has no source files. */
function relink(_link: string, text: string, target: string): string {
  const page = /^([\w-]+)\.md(#.*)?$/.exec(target);
  const id = page?.[1] === 'start' ? 'start' : `manual-${page?.[1]}`;
  if (page) return `[${text}](?path=/docs/${id}--docs${page[2] ?? ''})`;
  if (target.startsWith('../')) return `${text} (\`${target.slice('../'.length)}\`)`;
  return `[${text}](${images[DOCS + target] ?? target})`;
}

interface ManualPageProps {
  name: string;
  /** One for each `tsx` block, to show above it. */
  demos?: ComponentType[];
}

/** A page of docs/, from its one source. */
export function ManualPage({ name, demos = [] }: ManualPageProps): ReactElement {
  const source = pages[`${DOCS}${name}.md`];
  if (!source) throw new Error(`The manual has no page named ${name}.`);
  const sections = source.replace(/\[([^[\]\n]+)\]\(([^)\s]+)\)/g, relink).split(/(?=```tsx\n)/);
  return (
    <>
      {sections.map((section, index) => {
        const Demo = demos[index - 1];
        return (
          <Fragment key={index}>
            {Demo && (
              <Unstyled>
                <div className="stage" data-view="demo">
                  <Demo />
                </div>
              </Unstyled>
            )}
            <Markdown>{section}</Markdown>
          </Fragment>
        );
      })}
    </>
  );
}
