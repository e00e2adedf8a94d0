import type { Parameters } from '@storybook/react-vite';

const sources = import.meta.glob<string>('../{examples,recipes}/*.tsx', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Shows an example's own file as a story's code, followed by the recipes that it imports. */
export function showSource(example: string): Parameters {
  const main = sources[`../examples/${example}.tsx`];
  if (!main) throw new Error(`There is no example named ${example}.`);
  const recipes = [...main.matchAll(/'(\.\.\/recipes\/\w+)'/g)].map(
    ([, path]) => `// ${path}.tsx\n${sources[`${path}.tsx`]}`,
  );
  const hasControls = main.includes('props: Controls');
  return {
    docs: { source: { code: [main, ...recipes].join('\n'), language: 'tsx' } },
    controls: { disable: !hasControls },
    options: { selectedPanel: hasControls ? 'addon-controls' : 'storybook/docs/panel' },
  };
}
