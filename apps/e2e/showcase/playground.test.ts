import { expect, test } from 'vitest';
import { button, expectSelected, labels, tab } from '../support/tabs.ts';
import { allowErrors, pathOf, previewOf, showcaseOpener } from './helpers.ts';

const open = showcaseOpener();
const playground = 'iframe.html?id=compile-errors--compile-errors';
const resultOf = (scope) => scope.getByRole('region', { name: 'Result' });
const appOf = (scope) => resultOf(scope).frameLocator('iframe');
const expectResult = (scope, text) =>
  expect.poll(() => resultOf(scope).textContent(), { timeout: 60_000 }).toContain(text);

test('what is typed key by key is what is compiled, and it can be left, reloaded and reset', async () => {
  const page = await open('?path=/story/compile-errors--compile-errors');
  const story = previewOf(page);
  const press = async (key, times) => {
    for (let count = 0; count < times; count++) await page.keyboard.press(key);
  };
  const text = async () => (await story.locator('.cm-line').allTextContents()).join('\n');
  await expectResult(story, '2 tabs but 1 panel');
  const preset = await text();
  expect(await story.locator('.cm-lintRange-error').allTextContents()).toEqual(['panels']);

  await story.locator('.cm-line', { hasText: 'panels={' }).click();
  await press('End', 1);
  await press('ArrowLeft', 2);
  await page.keyboard.type(', <p>Plan</b>', { delay: 30 });
  await expectResult(story, 'closing tag');
  await press('Backspace', 2);
  await page.keyboard.type('p>', { delay: 30 });
  const edited = preset.replace("'Your name'", "'Your name', <p>Plan</p>");
  expect(await text()).toBe(edited);
  await expectResult(story, 'It compiles');
  expect(await story.locator('.cm-lintRange-error').count()).toBe(0);
  await tab(appOf(story), 'Billing').click();
  expect(await appOf(story).getByRole('tabpanel').textContent()).toBe('Plan');

  await tab(story, 'Misspelt key').click();
  await page.reload();
  await expectSelected(story, 'Misspelt key');
  await tab(story, 'Missing panel (edited)').click();
  expect(await text()).toBe(edited);
  await button(story, 'Reset').click();
  expect(await text()).toBe(preset);
  await story.getByRole('textbox').press('ControlOrMeta+z');
  expect(await text()).toBe(edited);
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
  const page = await open(pathOf('start'));
  await tab(previewOf(page), 'Groceries').waitFor();
  expect(page.workers()).toEqual([]);

  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/compiler.worker*', (route) => held.then(() => route.continue()));
  await page.goto(new URL(playground, page.url()).href, { waitUntil: 'commit' });
  await page.getByRole('progressbar', { name: 'Loading TypeScript' }).waitFor();
  release();
  await expectResult(page, '1 error');
});

test('nothing that is typed leaves the site', async () => {
  const page = await open('?path=/story/compile-errors--compile-errors');
  const [story, address] = [previewOf(page), page.url()];
  await expectResult(story, '1 error');
  await story.getByRole('textbox').fill(`export default () => <form>
      <button>Submit</button> <a href="/elsewhere">Link</a> <a href="/elsewhere" target="_top">Top</a>
      <button type="button" onClick={() => { top!.location.href = '/elsewhere'; }}>Script</button>
    </form>;`);
  for (const name of ['Submit', 'Link', 'Top', 'Submit']) {
    await appOf(story).getByText(name, { exact: true }).click();
  }
  allowErrors(page, /Unsafe attempt to initiate navigation|permission to navigate/);
  await button(appOf(story), 'Script').click();
  await expectResult(story, 'SecurityError');
  expect(page.url()).toBe(address);
});

const app = (body, element = '<p />') => `import { useState } from 'react';
  export default function App() { ${body}; return ${element}; }`;

test.each([
  ['a loop with no step', 'for (let i = 0; i < 3; ) {}', 'so it was stopped'],
  [
    'a loop that catches errors',
    'while (Date) try { do {} while (Date); } catch {}',
    'so it was stopped',
  ],
  ['endless promises', 'async function go() { await 0; go(); } go()', 'so it was stopped'],
  [
    'a slow recursion',
    'const f = (n: number): number => n && f(n - 1) + f(n - 1); f(99)',
    'so it was stopped',
  ],
  [
    'a state that is set in render',
    'const [n, set] = useState(0); set(n + 1)',
    'Too many re-renders',
  ],
])('%s gets a message, and its draft does again after a reload', async (_, body, message) => {
  const page = await open(playground);
  // React logs the error that a boundary catches.
  allowErrors(page, /so it was stopped|React error #301/);
  await page.getByRole('textbox').fill(app(body));
  await expectResult(page, message);
  await page.reload();
  await expectResult(page, message);
});

test('an error in a click handler is shown', async () => {
  const page = await open(playground);
  allowErrors(page, /Error: No luck/);
  await page
    .getByRole('textbox')
    .fill(app('', '<button onClick={() => { throw Error("No luck"); }}>Go</button>'));
  await button(appOf(page), 'Go').click();
  await expectResult(page, 'Error: No luck');
});
