// Bundled, so that the page needs no network. The library's are the ones that it ships.
const found = import.meta.glob<string>(
  [
    '../../node_modules/typescript/lib/lib.{es5,es201*,es202[0-2]*,dom,decorators*}.d.ts',
    '!**/*.full.d.ts',
    '../../node_modules/@types/react/{index,global,jsx-runtime}.d.ts',
    '../../node_modules/csstype/index.d.ts',
    '../../node_modules/tabs-panels/{package.json,dist/**/*.d.ts,src/styles.css.d.cts}',
  ],
  { query: '?raw', import: 'default', eager: true, exhaustive: true },
);

/** The files that the compiler can read, by absolute path. */
export const declarations = new Map(
  Object.entries(found).map(([path, text]) => [path.slice('../..'.length), text]),
);
