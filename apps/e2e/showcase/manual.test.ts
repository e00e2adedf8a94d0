// The pages of docs/, as the built Storybook shows them.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, inject, test } from 'vitest';
import { fromRoot } from '../support/fromRoot.ts';
import { showcaseOpener } from './helpers.ts';

const open = showcaseOpener();
const names = readdirSync(fromRoot('docs')).flatMap((file) => /^(.*)\.md$/.exec(file)?.[1] ?? []);
const read = (name) => readFileSync(fromRoot(`docs/${name}.md`), 'utf8');
const pathOf = (name) => `iframe.html?id=${name}--docs&viewMode=docs`;
const readIndex = async () =>
  (await (await fetch(`${inject('showcase')}index.json`)).json()).entries;

test('each subject has one page, and Start is the first', async () => {
  const entries = Object.values(await readIndex());
  const pages = entries.filter(({ type }) => type === 'docs').map(({ id }) => id);
  expect(new Set(pages)).toEqual(new Set(names.map((name) => `${name}--docs`)));
  expect([...new Set(entries.map(({ title }) => title))].slice(0, 4)).toEqual([
    'Start',
    'Compile errors',
    'Gallery',
    'Editor',
  ]);
});

test('every page shows its demos, fits a phone, and links only to pages and headings that exist', async () => {
  const page = await open(pathOf('start'), { viewport: { width: 375, height: 700 } });
  const places = new Set(Object.keys(await readIndex()));
  const links = [];
  for (const name of names) {
    const text = read(name);
    await page.goto(inject('showcase') + pathOf(name));
    await page.getByRole('heading', { level: 1, name: /^# (.*)/.exec(text)[1] }).waitFor();
    const demos = text.match(/<!-- story|export default function/g) ?? [];
    await expect.poll(() => page.locator('.stage').count(), { message: name }).toBe(demos.length);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(375);
    const overflows = await page
      .locator('.manual table:not(.stage *, :has(th:nth-child(4)))')
      .evaluateAll(
        (tables) => tables.filter((table) => table.scrollWidth > table.clientWidth).length,
      );
    expect(overflows, `tables of up to three columns that scroll in ${name}`).toBe(0);

    const { ids, targets } = await page.locator('.sbdocs-content').evaluate((content) => ({
      ids: [...content.querySelectorAll('h1, h2, h3')].map(({ id }) => id),
      targets: [...content.querySelectorAll('a:not(.stage a)')].map((a) => a.getAttribute('href')),
    }));
    for (const id of ids) places.add(`${name}--docs#${id}`);
    links.push(
      ...targets.map((href) => href.replace(/^#/, `${name}--docs#`).replace(/^.*path=\/\w+\//, '')),
    );
  }
  expect(links).toContain('compile-errors--compile-errors');
  expect(links.filter((link) => !places.has(link))).toEqual([]);
});

test('a section shows its demo, then its code, then its text', async () => {
  const page = await open(pathOf('closing'));
  const tops = [];
  for (const part of [
    page.getByRole('tablist').first(),
    page.locator('pre:visible').first(),
    page.getByText('Closing an unselected tab'),
  ]) {
    await part.waitFor();
    tops.push((await part.boundingBox()).y);
  }
  expect(tops).toEqual(tops.toSorted((a, b) => a - b));
  await page.getByText('Show code').first().click();
  await expect
    .poll(() => page.locator('pre:visible').first().textContent())
    .toContain('export function Closing');
});

test('each demo of the first page switches', async () => {
  const page = await open(pathOf('start'));
  const demos = page.locator('[data-view=demo]');
  await demos.first().waitFor();
  for (const demo of await demos.all()) {
    const content = demo.getByRole('tabpanel').or(demo.getByRole('status'));
    const before = await content.textContent();
    await demo
      .getByRole('tab')
      .nth(1)
      .click({ position: { x: 8, y: 8 } });
    await expect.poll(() => content.textContent()).not.toBe(before);
  }
});

test("a page follows the toolbar's theme, and its links open the next page", async () => {
  const page = await open('?path=/docs/start--docs&globals=theme:dark');
  const docs = page.frameLocator('#storybook-preview-iframe');
  await expect.poll(() => docs.locator('.stage').first().getAttribute('data-theme')).toBe('dark');
  await docs.getByRole('link', { name: 'migration table' }).click();
  await docs.getByRole('heading', { level: 1, name: 'Comparison' }).waitFor();
});
