import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { fromRoot } from 'tooling/fromRoot';
import { compile, readRecipes } from './compile.ts';

const pages = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  'packages/tabs-panels/README.md',
  'packages/tabs-panels/src/types/README.md',
  ...readdirSync(fromRoot('docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll(sep, '/')}`),
].map((path) => ({ path, text: readFileSync(fromRoot(path), 'utf8') }));

// A snippet must compile, unless a text block follows it: then that is its errors, word for word.
// An ellipsis there stands for any text. A snippet may name its file in a comment on its first line.
const snippets = pages.flatMap(({ path, text }) =>
  [...text.matchAll(/```tsx?\n([^]*?)```(?:\n\n```text\n([^]*?)\n```)?/g)].map(
    ({ 1: code, 2: errors = '', index }) => ({
      place: `${path}:${text.slice(0, index).split('\n').length}`,
      file: /^\/\/ (\S+\.tsx)\n/.exec(code)?.[1] ?? `${path.replace(/\W/g, '-')}-${index}.tsx`,
      code,
      errors,
    }),
  ),
);

// What the snippets take for granted of the reader's app.
const app = `
  declare const Profile: () => null, Billing: () => null, Admin: () => null;
  declare const Orders: () => null, Visits: () => null, Refunds: () => null;
  declare const Editor: (props: { file: { id: string } }) => null;
  declare const files: { id: string; name: string }[], names: string[];
  declare const isAdmin: boolean, isEdited: boolean;
  declare function poll(): () => void;
  // Next.js is too large to install here. apps/consumers/next compiles the same lines against it.
  declare module 'next/router' {
    type Go = (url: string, as?: string, options?: { shallow: boolean }) => Promise<boolean>;
    export function useRouter(): { isReady: boolean; asPath: string; push: Go; replace: Go };
  }`;

const packages = {
  '@radix-ui/react-context-menu': 'packages/tabs-panels',
  '@testing-library/jest-dom': 'packages/tabs-panels',
  '@testing-library/react': 'packages/tabs-panels',
  '@testing-library/user-event': 'packages/tabs-panels',
  vitest: '.',
  '@radix-ui/react-tabs': 'apps/bench',
  'tailwind-merge': 'apps/showcase',
  '@types/react-dom': '.',
  '@tanstack/react-query': 'apps/showcase',
  'react-error-boundary': 'apps/showcase',
  'react-hook-form': 'apps/showcase',
  'react-router': 'apps/showcase',
  nuqs: 'apps/compat',
  '@tanstack/react-router': 'apps/compat',
  'styled-components': 'apps/compat',
  '@storybook/react-vite': '.',
};
const toFiles = (list) => Object.fromEntries(list.map(({ file, code }) => [file, code]));

let found;
beforeAll(async () => {
  const files = {
    ...toFiles(snippets),
    ...readRecipes(
      'confirm',
      'data-panels',
      'design-system',
      'hook-form',
      'mdx',
      'select',
      'shadcn',
      'synced-tabs',
    ),
    'app.d.ts': app,
    'ui/tabs.ts': "export * from '@radix-ui/react-tabs';",
  };
  found = await compile('6.0', files, { packages });
});

test('a demo compiles in an app that has nothing else', async () => {
  // The first example leaves its panels to the reader.
  const demos = snippets
    .filter(({ code }) => code.includes('export default function'))
    .filter(({ code }) => !code.includes('<Orders />'));
  expect(demos.length).toBeGreaterThan(15);
  expect(await compile('6.0', toFiles(demos), { packages })).toEqual([]);
});

test.each(snippets.map((snippet) => [snippet.place, snippet]))('%s', (_, { file, errors }) => {
  const own = found.filter((error) => error.file === file);
  const parts = errors.split('…').map((part) => part.replace(/[^\w\s]/g, '\\$&'));
  expect(own.map(({ text }) => text).join('\n')).toMatch(new RegExp(`^${parts.join('.*')}$`, 's'));
});

test("the API page's tables have exactly the names and types that the source has", async () => {
  const { text } = pages.find(({ path }) => path === 'docs/api.md');
  const checks = Object.entries({
    Prop: "Omit<Props, Exclude<keyof HTMLAttributes<HTMLElement> | 'pairs', 'onChange' | 'children' | 'id'>>",
    Field:
      "Omit<PairItem<string | number>, 'tab'> & Pick<Extract<PairEntry, { tab: unknown }>, 'tab'>",
    Result: 'ReturnType<typeof useTabs<Key[]>>',
  }).flatMap(([heading, source]) => {
    const table = new RegExp(`^\\| ${heading} .*\\n.*((\\n\\|.*)+)`, 'm').exec(text)[1];
    const rows = table
      .trim()
      .split('\n')
      .flatMap((row) => {
        const [, names, type] = row.split(/(?<!\\)\|/);
        return names.match(/(?<=`)\w+(?=`)/g).map((name) => [name, type.replace(/[`\\]/g, '')]);
      });
    return [
      `true satisfies Same<keyof (${source}), '${rows.map(([name]) => name).join("' | '")}'>;`,
      ...rows.map(([name, type]) => `true satisfies Same<(${source})['${name}'], ${type}>;`),
    ];
  });
  const lines = [
    "import type { HTMLAttributes, ReactElement, ReactNode, Ref } from 'react';",
    "import type { ChangeDetails, PairEntry, PairItem, TabPairsProps, useTabs } from 'tabs-panels';",
    "type Key = 'a' | 'b';",
    "type Props = Omit<TabPairsProps<PairItem<Key>[]>, 'autoSelect'> & Pick<TabPairsProps<[], boolean>, 'autoSelect'>;",
    'type Same<A, B> = [A, B] extends [B | undefined, A | undefined] ? true : false;',
    ...checks,
  ];
  const errors = await compile('6.0', { 'tables.ts': lines.join('\n') });
  expect(errors.map(({ line }) => lines[line - 1])).toEqual([]);
});

test('the leftovers that the migration page lists do compile', async () => {
  const code = `import { Tab, TabsPanels } from 'tabs-panels';
    <TabsPanels tabs={[<Tab value="a" />]} panels={[1]} defaultValue="a" onSelect={() => {}} />;`;
  expect(await compile('6.0', { 'app.tsx': code })).toEqual([]);
});

test.each([
  ['two elements', 'useState<0 | 1>(0)', '<TabsPanels tabs={[<Tab />, <Tab />]} panels={[1, 2]}'],
  [
    'data with no key',
    'useState(0)',
    '<TabPairs pairs={records.map(({ label }) => ({ label, panel: 1 }))}',
  ],
  [
    'records',
    "useState<(typeof records)[number]['id']>('home')",
    '<TabPairs pairs={records.map(({ id, label }) => ({ key: id, label, panel: 1 }))}',
  ],
  ['a variable', "useState<KeyOf<typeof tabs>>('home')", '<TabsPanels tabs={tabs} panels={[1, 2]}'],
])("the first page's state for %s compiles", async (_, state, set) => {
  expect(pages.find(({ path }) => path === 'docs/start.md').text.replaceAll('\\|', '|')).toContain(
    state,
  );
  const code = `import { useState } from 'react';
    import { Tab, TabPairs, TabsPanels, type KeyOf } from 'tabs-panels';
    const records = [{ id: 'home', label: 'Home' }, { id: 'news', label: 'News' }] as const;
    const tabs = ['home', 'news'] as const;
    const [key, setKey] = ${state};
    ${set} activeKey={key} onChange={setKey} />;`;
  expect(await compile('6.0', { 'app.tsx': code })).toEqual([]);
});

test('the form that the Types page gives for a generic wrapper compiles', async () => {
  const { text } = pages.find(({ path }) => path === 'docs/types.md');
  const [cure] = /activeKey=\{keys\.find.*\}/.exec(text);
  const { code } = snippets.find((snippet) => snippet.code.includes('function Views'));
  const cured = code.replace('activeKey={findKey(keys, saved)}', cure);
  expect(await compile('6.0', { 'app.tsx': cured })).toEqual([]);
});

test('every text block is the checked output of a snippet', () => {
  const blocks = pages.flatMap(({ text }) => text.match(/```text/g) ?? []);
  expect(blocks).toHaveLength(snippets.filter(({ errors }) => errors).length);
});

const withoutCode = (text) => text.replace(/```[^]*?```|<!--.*?-->/g, '');

/** The ids that GitHub gives a page's headings. */
const anchorsOf = (path) =>
  [...withoutCode(readFileSync(fromRoot(path), 'utf8')).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('the links of $path lead to files and headings', ({ path, text }) => {
  const broken = [...withoutCode(text).matchAll(/\]\(([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      return !existsSync(fromRoot(target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
