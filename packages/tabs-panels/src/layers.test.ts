import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const layers = ['tuples', 'types', 'model', 'dom', 'state', 'components', 'extras'];

const sources = (layer) =>
  readdirSync(`${import.meta.dirname}/${layer}`)
    .filter((name) => !name.includes('.test'))
    .map((name) => ({
      name,
      text: readFileSync(`${import.meta.dirname}/${layer}/${name}`, 'utf8'),
    }));

/** The layers and packages that a layer's files import. */
const importsOf = (layer) =>
  sources(layer).flatMap(({ name, text }) =>
    ts.preProcessFile(text).importedFiles.map(({ fileName }) => ({
      name,
      from: (fileName.startsWith('.') ? posix.join(layer, fileName) : fileName).split('/')[0],
    })),
  );

test.each(layers)('%s imports only from itself and the layers above it', (layer) => {
  const packages = ['tuples', 'dom'].includes(layer) ? [] : ['react', 'react-dom'];
  const allowed = [...layers.slice(0, layers.indexOf(layer) + 1), ...packages];
  // The entry point names the types that declarations need.
  const imports = importsOf(layer).filter(({ name }) => name !== 'index.ts');
  expect(imports.filter(({ from }) => !allowed.includes(from))).toEqual([]);
});

test('types holds nothing that runs', () => {
  for (const { text } of sources('types')) {
    const options = { module: ts.ModuleKind.ESNext, removeComments: true };
    expect(ts.transpile(text, options).trim()).toBe('export {};');
  }
});

test('only dom/focus.ts moves focus', () => {
  const movers = layers.flatMap(sources).filter(({ text }) => /\.(focus|blur)\(/.test(text));
  expect(movers.map(({ name }) => name)).toEqual(['focus.ts']);
});
