// The pages of docs/, in the built Storybook's whole page.
import { expect, test } from 'vitest';
import {
  goToPage,
  pageNames,
  pathOf,
  PHONE,
  previewOf,
  readIndex,
  readPage,
  showcaseOpener,
  waitForPage,
} from './helpers.ts';

const open = showcaseOpener();

test('each page of docs/ is in the sidebar, in its group, and the introduction is the first', async () => {
  const entries = await readIndex();
  const pages = entries.filter(({ type }) => type === 'docs');
  expect(new Set(pages.map(({ id }) => `?path=/docs/${id}`))).toEqual(
    new Set(pageNames.map(pathOf)),
  );
  expect(entries[0].id).toBe('start--docs');
  expect([...new Set(entries.map(({ title }) => title.split('/')[0]))]).toEqual([
    'Getting started',
    'Guides',
    'Recipes',
    'Reference',
    'Examples',
  ]);
});

test('every page shows its demos, links to its neighbours and fits a phone, where a long one shows its contents', async () => {
  const page = await open(pathOf('start'), PHONE);
  const docs = previewOf(page);
  await waitForPage(page, 'start');
  for (const name of pageNames) {
    const text = readPage(name);
    await goToPage(page, name);
    const demos = text.match(/<!-- demo|export default function/g) ?? [];
    expect(await docs.locator('.stage').count(), name).toBe(demos.length);
    expect(
      await docs.getByRole('navigation', { name: 'Pages' }).getByRole('link').count(),
      name,
    ).toBe(['start', 'comparison'].includes(name) ? 1 : 2);
    if (text.match(/^## /gm)?.length >= 3) {
      await docs.locator('summary', { hasText: 'On this page' }).waitFor();
    }
    const tooWide = await docs
      .locator('html, .manual table:not(.stage *, :has(th:nth-child(4)))')
      .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).length);
    expect(tooWide, `the page, or its tables of up to three columns, in ${name}`).toBe(0);
  }
});

test('each demo of the first page switches', async () => {
  const demos = previewOf(await open(pathOf('start'))).locator('.stage');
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

test('the first screen has working tabs beside their code, and then the compile error', async () => {
  const docs = previewOf(await open(pathOf('start'), { viewport: { width: 1280, height: 800 } }));
  const [tabs, code, error] = await Promise.all(
    ['[role=tablist]', '.source', 'samp'].map((part) => docs.locator(part).first().boundingBox()),
  );
  expect(code.x).toBeGreaterThanOrEqual(tabs.x + tabs.width);
  expect(error.y + error.height).toBeLessThan(800);
});

test("a demo's tabs show its code, and the preview keeps its state meanwhile", async () => {
  const card = previewOf(await open(pathOf('recipes/confirm'))).locator('.demo-card');
  await card.getByRole('textbox').fill('kept');
  await card.getByRole('tab', { name: 'useConfirm.css' }).click();
  expect(await card.getByRole('tabpanel').textContent()).toContain('.confirm-dialog {');
  await card.getByRole('tab', { name: 'Preview' }).click();
  expect(await card.getByRole('textbox').inputValue()).toBe('kept');
});

test.each(['light', 'dark'])('a device that prefers %s opens so', async (colorScheme) => {
  const page = await open('', { colorScheme });
  expect(await previewOf(page).locator('.stage').first().getAttribute('data-theme')).toBe(
    colorScheme,
  );
});
