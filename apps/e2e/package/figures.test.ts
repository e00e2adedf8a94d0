// The README repeats the headline figures of docs/performance.md, which the benchmark writes.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromRoot } from 'tooling/fromRoot';

const readme = readFileSync(fromRoot('README.md'), 'utf8');
const performance = readFileSync(fromRoot('docs/performance.md'), 'utf8');

/** The first table after `words`, as `table[row][column]`, with no intervals. */
function readTable(page, words) {
  const [head, , ...rows] = page
    .slice(page.indexOf(words))
    .match(/(^\|.*\n)+/m)[0]
    .replace(/\(.*?\)/g, '')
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

test.each([
  ['**keeps**', 'the fastest peer that keeps it'],
  ['**discards**', '## An everyday page'],
])("the README's ratios to a library that %s its panels are the benchmark's", (claim, measure) => {
  expect(readTable(performance, measure)).toMatchObject(readTable(readme, claim));
});

test("the README's sizes are the benchmark's", () => {
  const sizes = Object.values(readTable(performance, '## Small panels')['Gzipped bytes']);
  const [ours, , ...peers] = sizes.map((size) => size.replace(',', '') / 1000);
  const [own, least, most] = [ours, Math.min(...peers), Math.max(...peers)].map(
    (size) => `${size.toFixed(1)} kB`,
  );
  expect(readme).toContain(`${own} gzipped. The other libraries range from ${least} to ${most}.`);
});
