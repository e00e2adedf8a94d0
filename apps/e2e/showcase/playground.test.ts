import { expect, test } from 'vitest';
import { labels, showcaseOpener, story, tab } from './helpers.ts';

const open = showcaseOpener();
const playground = story('compile-errors--compile-errors');
const resultOf = (page) => page.getByRole('region', { name: 'Result' });
const expectResult = (page, text) =>
  expect.poll(() => resultOf(page).textContent(), { timeout: 60_000 }).toContain(text);

async function replaceText(page, text) {
  await page.getByRole('textbox').press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

test('typing a mismatch underlines it, and mending it renders working tabs', async () => {
  const page = await open(playground);
  await replaceText(
    page,
    `import { TabsPanels } from 'tabs-panels';
export default () => <TabsPanels tabs={['A', 'B', 'C']} panels={['one', 'two']} />`,
  );
  await expectResult(page, '3 tabs but 2 panels');
  expect(await page.locator('.cm-lintRange-error').allTextContents()).toEqual(['panels']);

  for (const _ of ']} />') await page.keyboard.press('ArrowLeft');
  await page.keyboard.type(", 'three'");
  await expectResult(page, 'It compiles');
  expect(await page.locator('.cm-lintRange-error').count()).toBe(0);
  await tab(resultOf(page), 'C').click();
  expect(await resultOf(page).getByRole('tabpanel').textContent()).toBe('three');
});

test('each preset has the one error that it is named for', async () => {
  const page = await open(playground);
  const expected = {
    'Missing panel': '2 tabs but 1 panel',
    'Missing by key': "Tab 'Billing' has no panel",
    'Misspelt key': 'Did you mean',
    'Unknown length': 'is not fixed',
    'Duplicate key': 'Two tabs have the key',
    'Misspelt option': 'Unknown option',
    'Half a pair': 'is missing its',
    'Label and tab': 'not both',
    'No mistake': 'It compiles',
  };
  await expect.poll(() => labels(page)).toEqual(Object.keys(expected));
  for (const [name, text] of Object.entries(expected)) {
    await tab(page, name).click();
    await expectResult(page, text);
    expect(await page.getByRole('status').textContent()).toMatch(/^(1 error|It compiles)$/);
  }
});

test('the compiler loads only on its own page, behind a progress bar', async () => {
  const page = await open('iframe.html?id=start--docs&viewMode=docs');
  await tab(page, 'Groceries').waitFor();
  expect(page.workers()).toEqual([]);

  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/compiler.worker*', (route) => held.then(() => route.continue()));
  await page.goto(new URL(playground, page.url()).href, { waitUntil: 'commit' });
  await page.getByRole('progressbar', { name: 'Loading TypeScript' }).waitFor();
  release();
  await expectResult(page, '1 error');
});
