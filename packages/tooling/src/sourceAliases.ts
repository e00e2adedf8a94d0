import type { Alias } from 'vite';
import { fromRoot } from './fromRoot.ts';

/** For Vite: the package's name gives the source in a folder. */
export function aliasesFor(source: string): Alias[] {
  return [
    { find: 'tabs-panels/styles.css', replacement: `${source}/styles.css` },
    { find: /^tabs-panels(\/\w+)?$/, replacement: `${source}$1/index.ts` },
  ];
}

/** Today's source, so that a change needs no build. */
export const sourceAliases = aliasesFor(fromRoot('packages/tabs-panels/src'));
