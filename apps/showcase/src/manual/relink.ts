const images = import.meta.glob<string>('../../../../docs/*.svg', {
  query: '?url&no-inline',
  import: 'default',
  eager: true,
});

function toStorybookLink(text: string, target: string): string {
  const page = /^([\w-]+)\.md(#.*)?$/.exec(target);
  if (page) return `[${text}](?path=/docs/${page[1]}--docs${page[2] ?? ''})`;
  if (target.endsWith('CompileErrors.stories.tsx')) {
    return `[${text}](?path=/story/compile-errors--compile-errors)`;
  }
  // The Storybook has no source files, so a link to one says where to find it.
  if (target.includes('/examples/')) return text;
  if (target.includes('/recipes/')) return `${text} (at the end of the demo's code)`;
  if (target.startsWith('../')) return `${text} (\`${target.slice('../'.length)}\`)`;
  return `[${text}](${images[`../../../../docs/${target}`] ?? target})`;
}

/** Makes the links of a page in docs/ lead to their places in the Storybook. */
export function relink(markdown: string): string {
  return markdown.replace(/\[([^[\]\n]+)\]\(([^)\s]+)\)/g, (_, text: string, target: string) =>
    toStorybookLink(text, target),
  );
}
