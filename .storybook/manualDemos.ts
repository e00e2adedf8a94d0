import { readdirSync, readFileSync } from 'node:fs';
import { normalizePath } from 'vite';
import type { Plugin } from 'vite';
import { fromRoot } from '../apps/e2e/support/fromRoot.ts';

const LIST = 'virtual:manual-demos';
// The blocks are named as files of the showcase, so that they are compiled and their imports resolve.
const BLOCK = normalizePath(fromRoot('apps/showcase/src/manual/demo-block-'));

const pages = (): string[] =>
  readdirSync(fromRoot('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => fromRoot(`docs/${name}`));

function readBlocks(): string[] {
  return pages()
    .flatMap((page) => [...readFileSync(page, 'utf8').matchAll(/```tsx\r?\n([^]*?)```/g)])
    .map(([, code]) => code!)
    .filter((code) => code.includes('export default'));
}

/**
 * Makes a module of each `tsx` block in docs/ that has a default export, so that a demo is the very
 * code that is shown. `virtual:manual-demos` maps each block's code to its component.
 */
export function manualDemos(): Plugin {
  return {
    name: 'manual-demos',
    enforce: 'pre',
    resolveId(id) {
      if (id === LIST) return `\0${LIST}`;
      const index = /demo-block-(\d+)\.tsx$/.exec(id)?.[1];
      return index && `${BLOCK}${index}.tsx`;
    },
    load(id) {
      if (id !== `\0${LIST}` && !id.startsWith(BLOCK)) return undefined;
      for (const page of pages()) this.addWatchFile(page);
      const blocks = readBlocks();
      if (id.startsWith(BLOCK)) return blocks[parseInt(id.slice(BLOCK.length))];
      const imports = blocks.map((_, index) => `import Demo${index} from '${BLOCK}${index}.tsx';`);
      const entries = blocks.map((code, index) => `[${JSON.stringify(code)}, Demo${index}]`);
      return `${imports.join('\n')}\nexport default new Map([${entries.join()}]);`;
    },
  };
}
