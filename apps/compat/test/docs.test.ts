import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { fromRoot } from '../../e2e/support/fromRoot.ts';
import { compile } from './compile.ts';

const pages = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  'packages/tabs-panels/README.md',
  'packages/tabs-panels/src/types/README.md',
  'apps/showcase/src/stories/Introduction.mdx',
  ...readdirSync(fromRoot('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
].map((path) => ({ path, text: readFileSync(fromRoot(path), 'utf8') }));

// A snippet must compile, unless a text block follows it: then that is its errors, word for word.
const snippets = pages.flatMap(({ path, text }) =>
  [...text.matchAll(/```tsx?\n([^]*?)```(?:\n\n```text\n([^]*?)\n```)?/g)].map(
    ({ 1: code, 2: errors = '', index }) => ({
      place: `${path}:${text.slice(0, index).split('\n').length}`,
      code,
      errors,
    }),
  ),
);

// What the snippets take for granted of the reader's app.
const app = `
  declare const Profile: () => null, Billing: () => null, Admin: () => null, Lock: () => null;
  declare const Editor: (props: { file: { id: string } }) => null;
  declare const files: { id: string; name: string }[], names: string[];
  declare const isAdmin: boolean, isEdited: boolean;
  declare function askToDiscard(): Promise<boolean>;
  declare function closeFile(id: string): void;
  declare const localStorage: { getItem(name: string): string | null; setItem(name: string, value: string): void };
  declare function poll(): () => void;
  // Next.js is too large to install here. apps/consumers/next compiles the same lines against it.
  declare module 'next/router' {
    type Go = (url: string, as?: string, options?: { shallow: boolean }) => Promise<boolean>;
    export function useRouter(): { isReady: boolean; asPath: string; push: Go; replace: Go };
  }`;

let found;
beforeAll(async () => {
  const files = Object.fromEntries(snippets.map(({ code }, index) => [`${index}.tsx`, code]));
  const packages = {
    'react-router': 'apps/showcase',
    nuqs: 'apps/compat',
    '@tanstack/react-router': 'apps/compat',
    'styled-components': 'apps/compat',
    '@storybook/react-vite': '.',
  };
  // Without the DOM's library, which has a Lock of its own.
  found = await compile('6.0', { ...files, 'app.d.ts': app }, { packages, lib: ['es2023'] });
});

test.each(snippets.map((snippet, index) => [snippet.place, snippet, index]))(
  '%s',
  (_, { errors }, index) => {
    const own = found.filter(({ file }) => file === `${index}.tsx`);
    expect(own.map(({ text }) => text).join('\n')).toBe(errors);
  },
);

test('every text block is the checked output of a snippet', () => {
  const blocks = pages.flatMap(({ text }) => text.match(/```text/g) ?? []);
  expect(blocks).toHaveLength(snippets.filter(({ errors }) => errors).length);
});

test.each(pages)('the links of $path lead to files', ({ path, text }) => {
  const prose = text.replace(/```[^]*?```/g, '');
  const targets = [...prose.matchAll(/\]\(([^)#?]+)/g)].map(([, target]) =>
    join(dirname(path), target),
  );
  expect(targets.filter((target) => !existsSync(fromRoot(target)))).toEqual([]);
});
