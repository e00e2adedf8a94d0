// Storybook indexes and searches only real `.mdx` files, so one is written for each page in docs/.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Plugin } from 'vite';
import { fromRoot } from '../../packages/tooling/src/fromRoot.ts';
import { contents } from './contents.ts';
import { toMdx } from './toMdx.ts';

const GENERATED = 'apps/showcase/src/manual/generated';

/** An unchanged file is left alone, so that an edit reloads only its own page. */
function write(path: string, text: string): void {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Writes the pages, and returns every file of the sidebar in order, as `stories` takes them. */
export function writePages(): string[] {
  return Object.entries(contents).flatMap(([group, names]) =>
    names.map((name) => {
      if (name.endsWith('.stories')) return `../apps/showcase/src/stories/${name}.tsx`;
      const files = toMdx(name, group, readFileSync(fromRoot(`docs/${name}.md`), 'utf8'));
      for (const [file, text] of files) write(fromRoot(`${GENERATED}/${file}`), text);
      return `../${GENERATED}/${files[0]![0]}`;
    }),
  );
}

/** Makes an edit in docs/ show in the running Storybook. */
export function watchPages(): Plugin {
  return {
    name: 'watch-pages',
    configureServer({ watcher }) {
      watcher.add(fromRoot('docs')).on('change', (path) => path.endsWith('.md') && writePages());
    },
  };
}
