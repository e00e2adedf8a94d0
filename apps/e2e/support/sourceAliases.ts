import { fromRoot } from './fromRoot.ts';

const source = fromRoot('packages/tabs-panels/src');

/** For Vite: the package's name gives its source, so that a change needs no build. */
export const sourceAliases = [
  { find: 'tabs-panels/styles.css', replacement: `${source}/styles.css` },
  { find: /^tabs-panels(\/\w+)?$/, replacement: `${source}$1/index.ts` },
];
