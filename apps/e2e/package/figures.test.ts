// The README repeats the headline figures of docs/performance.md, which the benchmark writes.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromRoot } from 'tooling/fromRoot';

const readme = readFileSync(fromRoot('README.md'), 'utf8');
const performance = readFileSync(fromRoot('docs/performance.md'), 'utf8');

/** The first table that has `words` in it, as `table[row][column]`, with no intervals or links. */
function readTable(page, words) {
  const [head, , ...rows] = page
    .match(/(^\|.*\n)+/gm)
    .find((table) => table.includes(words))
    .replace(/\(.*?\)|[[\]]/g, '')
    .trim()
    .split('\n')
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  const toFields = (cells) => Object.fromEntries(cells.map((cell, at) => [head[at + 1], cell]));
  return Object.fromEntries(rows.map(([name, ...cells]) => [name, toFields(cells)]));
}

test("the README's ratios, and the peer that it names, are the benchmark's", () => {
  const measured = readTable(performance, 'by default');
  const claimed = readTable(readme, 'by default');
  expect(measured).toMatchObject(claimed);
  for (const measure of Object.keys(claimed['by default'])) {
    expect(readme).toContain(`That was ${measured['that peer'][measure]},`);
  }
});

test("the README's sizes are the benchmark's", () => {
  const sizes = Object.entries(readTable(performance, 'Gzipped bytes')['Gzipped bytes']);
  const bytes = new Map(sizes.map(([name, size]) => [name, Number(size.replace(',', ''))]));
  const kB = (name) => `${(bytes.get(name) / 1000).toFixed(1)} kB`;
  const smaller = [...bytes.values()].filter((size) => size < bytes.get('ours, text'));
  expect(readme).toContain(`${kB('ours, text')} gzipped, which is more than ${smaller.length} of`);
  expect(readme).toContain(`react-tabs is ${kB('react-tabs')}`);
});
