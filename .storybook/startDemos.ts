import { readFileSync } from 'node:fs';
import { normalizePath } from 'vite';
import type { Plugin } from 'vite';
import { fromRoot } from '../apps/e2e/support/fromRoot.ts';

const PAGE = fromRoot('docs/start.md');
const LIST = 'virtual:start-demos';
// Named as files of the showcase, so that they are compiled and their imports resolve.
const BLOCK = normalizePath(fromRoot('apps/showcase/src/manual/start-block-'));

const readBlocks = (): string[] =>
  [...readFileSync(PAGE, 'utf8').matchAll(/```tsx\r?\n([^]*?)```/g)].map(([, code]) => code!);

/** Makes each `tsx` block of the first page a module, so that a demo is the very code that is shown. */
export function startDemos(): Plugin {
  return {
    name: 'start-demos',
    enforce: 'pre',
    resolveId(id) {
      if (id === LIST) return `\0${LIST}`;
      const index = /start-block-(\d+)\.tsx$/.exec(id)?.[1];
      return index && `${BLOCK}${index}.tsx`;
    },
    load(id) {
      if (id !== `\0${LIST}` && !id.startsWith(BLOCK)) return undefined;
      this.addWatchFile(PAGE);
      if (id.startsWith(BLOCK)) return readBlocks()[parseInt(id.slice(BLOCK.length))];
      const names = readBlocks().map((_, index) => `Demo${index}`);
      const imports = names.map((name, index) => `import ${name} from '${BLOCK}${index}.tsx';`);
      return `${imports.join('\n')}\nexport default [${names.join()}];`;
    },
  };
}
