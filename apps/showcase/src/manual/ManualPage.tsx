import { Markdown } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';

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
  if (page) return `[${text}](?path=/docs/manual-${page[1]}--docs${page[2] ?? ''})`;
  if (target.startsWith('../')) return `${text} (\`${target.slice('../'.length)}\`)`;
  return `[${text}](${images[DOCS + target] ?? target})`;
}

/** A page of docs/, from its one source. */
export function ManualPage({ name }: { name: string }): ReactElement {
  const source = pages[`${DOCS}${name}.md`];
  if (!source) throw new Error(`The manual has no page named ${name}.`);
  return <Markdown>{source.replace(/\[([^[\]\n]+)\]\(([^)\s]+)\)/g, relink)}</Markdown>;
}
