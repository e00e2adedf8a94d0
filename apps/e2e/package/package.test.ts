import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { publint } from 'publint';
import { expect, inject, test } from 'vitest';
import { fromRoot } from '../support/fromRoot.ts';

const require = createRequire(import.meta.url);
const unpacked = inject('unpacked');
const files = readdirSync(unpacked, { recursive: true });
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
    'files',
    'peerDependencies',
    'dependencies',
  ]) {
    expect(root[field], field).toEqual(manifest[field]);
  }
});

test('the package has no dependency, and ships its licence, its manual, no README picture and no test', () => {
  expect(manifest.dependencies).toBeUndefined();
  expect(files).toEqual(expect.arrayContaining(['LICENSE', 'README.md', 'CHANGELOG.md']));
  expect(readdirSync(join(unpacked, 'docs'))).toEqual(
    readdirSync(fromRoot('docs')).filter((name) => !name.endsWith('.png')),
  );
  expect(files.filter((path) => path.includes('.test'))).toEqual([]);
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
  expect(Object.keys(await import(fromRoot(`packages/tabs-panels/${path}`))).sort()).toEqual(names);

  const required = `dist/cjs/${folder}index.js`;
  expect(read(required).includes('"use client"')).toBe(isClient);
  expect(Object.keys(require(fromRoot(`packages/tabs-panels/${required}`))).sort()).toEqual(names);
});

test('the tuples import nothing', () => {
  expect(read('dist/tuples/index.js')).not.toMatch(/^import /m);
});

test('every declaration has a map to a shipped source, and none says any', () => {
  const declarations = files.filter((path) => path.startsWith('dist') && path.endsWith('.d.ts'));
  expect(declarations).not.toEqual([]);
  for (const path of declarations) {
    const [source] = JSON.parse(read(`${path}.map`)).sources;
    expect(existsSync(join(unpacked, dirname(path), source)), path).toBe(true);
    expect(read(path).replace(/\/\*[^]*?\*\/|\/\/.*|'.*?'/g, ''), path).not.toMatch(/\bany\b/);
  }
});
