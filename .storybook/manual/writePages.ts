// Storybook indexes and searches only real `.mdx` files, so one is written for each page in docs/.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Plugin } from 'vite';
import { fromRoot } from '../../packages/tooling/src/fromRoot.ts';
import { contents } from './contents.ts';
import { createRegistry, RECIPES } from './registry.ts';
import { toMdx } from './toMdx.ts';

export const GENERATED = 'apps/showcase/src/manual/generated';

/** An unchanged file is left alone, so that an edit reloads only its own page. */
function write(path: string, text: string): void {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const readPage = (name: string): string => readFileSync(fromRoot(`docs/${name}.md`), 'utf8');

/** Writes the pages and the registry, and returns the sidebar's files in order, as `stories` takes them. */
export function writePages(): string[] {
  for (const [file, text] of createRegistry()) write(fromRoot(`${GENERATED}/r/${file}`), text);

  const entries = Object.entries(contents).flatMap(([group, names]) =>
    names.map((name) => ({ group, name })),
  );
  const pages = entries
    .filter(({ name }) => !name.endsWith('.stories'))
    .map((entry) => ({ ...entry, markdown: readPage(entry.name) }));
  return entries.map(({ name }) => {
    const index = pages.findIndex((page) => page.name === name);
    if (index < 0) return `../apps/showcase/src/stories/${name}.tsx`;
    const files = toMdx(pages[index]!, pages[index - 1], pages[index + 1]);
    for (const [file, text] of files) write(fromRoot(`${GENERATED}/${file}`), text);
    return `../${GENERATED}/${files[0]![0]}`;
  });
}

/** Makes an edit of a page or a recipe show in the running Storybook. */
export function watchPages(): Plugin {
  return {
    name: 'watch-pages',
    configureServer({ watcher }) {
      const folders = ['docs', RECIPES].map(fromRoot);
      watcher.add(folders).on('change', (path) => {
        if (folders.some((folder) => path.startsWith(folder))) writePages();
      });
    },
  };
}
