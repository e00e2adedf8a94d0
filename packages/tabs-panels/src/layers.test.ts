import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const layers = ['tuples', 'types', 'model', 'dom', 'state', 'features', 'components', 'extras'];

const sources = (layer) =>
  readdirSync(`${import.meta.dirname}/${layer}`, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name) && !name.includes('.test'))
    .map((name) => {
      const path = posix.join(layer, name.replaceAll('\\', '/'));
      const text = readFileSync(`${import.meta.dirname}/${path}`, 'utf8');
      const imports = ts
        .preProcessFile(text)
        .importedFiles.map(({ fileName }) =>
          fileName.startsWith('.') ? posix.join(path, '..', fileName) : fileName,
        );
      return { name, path, text, imports };
    });

/** The layers and packages that a layer's files import. */
const importsOf = (layer) =>
  sources(layer).flatMap(({ name, imports }) =>
    imports.map((path) => ({ name, from: path.split('/')[0] })),
  );

test('every folder of code is a layer', () => {
  const folders = readdirSync(import.meta.dirname, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'styles')
    .map(({ name }) => name);
  expect(folders.toSorted()).toEqual(layers.toSorted());
});

test.each(layers)('%s imports only from itself and the layers above it', (layer) => {
  const packages = ['tuples', 'dom'].includes(layer) ? [] : ['react', 'react-dom'];
  const allowed = [...layers.slice(0, layers.indexOf(layer) + 1), ...packages];
  // The entry point names the types that declarations need.
  const imports = importsOf(layer).filter(({ name }) => name !== 'index.ts');
  expect(imports.filter(({ from }) => !allowed.includes(from))).toEqual([]);
});

test('no feature imports another, and only their list imports several', () => {
  const featureOf = (path) => /^features\/(\w+)/.exec(path)?.[1];
  const crossings = sources('features').flatMap(({ path, imports }) =>
    imports.some((each) => featureOf(each) && featureOf(each) !== featureOf(path)) ? path : [],
  );
  expect(crossings).toEqual(['features/createFeatures.ts']);
});

test('the controller imports no DOM code, and names no DOM object', () => {
  const { text, imports } = sources('state').find(({ name }) => name === 'controller.ts');
  expect(imports.filter((path) => path.startsWith('dom/'))).toEqual([]);
  expect(text).not.toMatch(/\b(window|document|\w*Element)\b/);
});

test('types holds nothing that runs', () => {
  for (const { text } of sources('types')) {
    const options = { module: ts.ModuleKind.ESNext, removeComments: true };
    expect(ts.transpile(text, options).trim()).toBe('export {};');
  }
});

test('focus is moved only by focus recovery, or in answer to an event on the strip', () => {
  const movers = layers.flatMap(sources).filter(({ text }) => /\.(focus|blur)\(/.test(text));
  expect(movers.map(({ path }) => path).toSorted()).toEqual([
    'dom/tabEvents.ts',
    'extras/scroll/ScrollableTabList.tsx',
    'features/closing.tsx',
    'features/focusRecovery/focusRecovery.ts',
    'features/keyboard.ts',
  ]);
});

test('no files import each other in a circle, even for types', () => {
  const left = new Map(
    layers.flatMap(sources).map(({ path, imports }) => [path.replace(/\.tsx?$/, '.js'), imports]),
  );
  // Takes away the files that import none of those left, until only circles remain.
  for (let size = 0; size !== left.size;) {
    size = left.size;
    for (const [path, imports] of left) {
      if (!imports.some((each) => left.has(each))) left.delete(path);
    }
  }
  expect([...left.keys()]).toEqual([]);
});

test('the core flushes no render and swaps no global', () => {
  const core = layers.slice(0, -1).flatMap(sources);
  const culprits = core.filter(({ text }) => /flushSync|(console|window)\.\w+ = /.test(text));
  expect(culprits.map(({ path }) => path)).toEqual([]);
});
