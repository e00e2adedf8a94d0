import { execSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { expect, inject, test } from 'vitest';
import { followReferences } from '../support/followReferences.ts';
import { fromRoot } from 'tooling/fromRoot';

const require = createRequire(import.meta.url);
const unpacked = inject('unpacked');
const files = readdirSync(unpacked, { recursive: true }).map((path) => path.replaceAll(sep, '/'));
const read = (path) => readFileSync(join(unpacked, path), 'utf8');
const manifest = JSON.parse(read('package.json'));

test("the root, which is what a git install gets, mirrors the package's manifest", () => {
  const root = JSON.parse(
    readFileSync(fromRoot('package.json'), 'utf8').replaceAll('packages/tabs-panels/', ''),
  );
  for (const field of [
    'name',
    'version',
    'description',
    'license',
    'type',
    'sideEffects',
    'main',
    'types',
    'typesVersions',
    'exports',
    'peerDependencies',
    'dependencies',
  ]) {
    expect(root[field], field).toEqual(manifest[field]);
  }
  expect(root.private).toBe(true);
});

test('the package has no dependency, and its changelog opens with its version', () => {
  expect(manifest.dependencies).toBeUndefined();
  expect(/^## (.*)/m.exec(read('CHANGELOG.md'))[1]).toBe(manifest.version);
});

test('the package has under 300 files, and its manifest or README reaches each with no dead link', () => {
  const { reached, missing } = followReferences(unpacked);
  expect(missing).toEqual([]);
  const shipped = files.filter((path) => statSync(join(unpacked, path)).isFile());
  expect(shipped.filter((path) => !reached.has(path))).toEqual([
    'LICENSE',
    'dist/cjs/package.json',
  ]);
  expect(shipped.length).toBeLessThan(300);
});

test.each(['dist', 'dist/cjs'])('a stack trace from %s maps to a line of the source', (folder) => {
  const script = `import('./${folder}/tuples/index.js').then((tuples) => tuples.mapTuple(null))`;
  const { stderr } = spawnSync(process.execPath, ['--enable-source-maps', '-e', script], {
    cwd: unpacked,
    encoding: 'utf8',
  });
  const [, path, line] = /(src\/tuples\/\w+\.ts):(\d+)/.exec(stderr.replaceAll(sep, '/'));
  expect(read(path).split('\n')[line - 1]).toContain('list.length');
});

test('publint finds nothing', async () => {
  expect((await publint({ pkgDir: unpacked, pack: false, strict: true })).messages).toEqual([]);
});

// The stylesheets are no modules. soundness.test.ts imports them.
test('are-the-types-wrong finds nothing, in any mode', () => {
  const command = `pnpm exec attw "${inject('tarball')}" --no-definitely-typed --exclude-entrypoints styles.css styles.unlayered.css`;
  expect(() => execSync(command, { cwd: fromRoot('apps/e2e') })).not.toThrow();
});

// Each name here is a promise: add to the lists, and never take away.
test.each([
  [
    '',
    true,
    [
      'Panel',
      'PanelList',
      'Tab',
      'TabList',
      'TabPairs',
      'TabsPanels',
      'findKey',
      'usePanelActive',
      'useTabs',
    ],
  ],
  [
    'extras/',
    true,
    ['PrintablePanelList', 'ScrollableTabList', 'SharedPanelTabs', 'matchRoute', 'useUrlKey'],
  ],
  ['tuples/', false, ['hasLength', 'mapTuple', 'move', 'unzip', 'zip']],
])('dist/%s has "use client": %s, and exports %j', async (folder, isClient, names) => {
  const path = `dist/${folder}index.js`;
  expect(read(path).startsWith('"use client"')).toBe(isClient);
  const { href } = pathToFileURL(fromRoot(`packages/tabs-panels/${path}`));
  expect(Object.keys(await import(href)).sort()).toEqual(names);

  const required = `dist/cjs/${folder}index.js`;
  expect(read(required).includes('"use client"')).toBe(isClient);
  expect(Object.keys(require(fromRoot(`packages/tabs-panels/${required}`))).sort()).toEqual(names);
});

test('the tuples import nothing', () => {
  expect(read('dist/tuples/index.js')).not.toMatch(/^import /m);
});

test('no declaration says any, and no map repeats the source', () => {
  const textOf = (ending) =>
    files
      .filter((path) => path.endsWith(ending))
      .map(read)
      .join('\n');
  const declarations = textOf('.d.ts').replace(/\/\*[^]*?\*\/|\/\/.*|".*?"|'.*?'/g, '');
  expect(declarations).toContain('declare const TabPairs');
  expect(declarations).not.toMatch(/\bany\b/);
  expect(textOf('.map')).not.toMatch(/"sourcesContent":\["/);
});
