import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { readPage } from '../showcase/helpers.ts';
import { addRecipes, expectPanels, install, run, tab, visit } from './helpers.ts';

let folder;
beforeAll(async () => {
  folder = await install('next');
  await addRecipes(folder, 'mdx', 'synced-tabs', 'data-panels');
  const [snippet] = /(?<=```tsx\n)[^]*?(?=```)/.exec(readPage('recipes/mdx'));
  writeFileSync(join(folder, 'components/SyncedTabs.tsx'), snippet);
  await run('npx next build', folder);
});

const start = (path) => visit((port) => `npx next start -H 127.0.0.1 -p ${port}`, folder, path);
// Only a hydrated page has this attribute.
const hydrated = (page) => page.locator('[hidden=until-found]').waitFor({ state: 'attached' });

test("the App Router follows the tab, and keeps it and the app's state", async () => {
  const page = await start('/url');
  await hydrated(page);
  await page.evaluate(() => history.replaceState({ ...history.state, own: 7 }, ''));
  await tab(page, 'Board').click();
  await expect.poll(() => page.getByRole('status').textContent()).toBe('tab=Board');
  expect(await page.evaluate(() => history.state.own)).toBe(7);

  const render = await page.locator('time').textContent();
  await page.getByText('Refresh').click();
  await expect.poll(() => page.locator('time').textContent()).not.toBe(render);
  await expectPanels(page, ['Cards', 'Fill it']);

  await page.getByText('Away').click();
  await expectPanels(page, ['The profile page']);
  await page.goBack();
  await expectPanels(page, ['Cards', 'Fill it']);
  await page.goBack();
  await expectPanels(page, ['Rows', 'Fill it']);
});

test("with the page's searchParams, the server renders the URL's tab", async () => {
  const page = await start('/search?tab=Board');
  const html = await (await fetch(page.url())).text();
  expect(html).toMatch(/aria-selected="true"[^>]*>Board</);
  await expectPanels(page, ['Cards']);
});

test("the App Router's Link opens an anchor's tab, each time", async () => {
  const page = await start('/url');
  await hydrated(page);
  for (let turn = 0; turn < 2; turn++) {
    await page.getByText('Warranty').click();
    await expectPanels(page, ['Rows', 'Two years']);
    await tab(page, 'Use').click();
    await expectPanels(page, ['Rows', 'Fill it']);
  }
});

test('a server component may write link tabs', async () => {
  const page = await start('/links/profile');
  await tab(page, 'billing').click();
  await expectPanels(page, ['The billing page']);
});

test.each([
  ['redirect', 'The profile page'],
  ['notFound', 'This page could not be found.'],
])('Next.js handles %s() in a DataPanel, after a Link', async (name, text) => {
  const page = await start('/data/start');
  await page.getByRole('link', { name }).click();
  await expect.poll(() => page.locator('body').innerText()).toContain(text);
});

test('synced tabs in an MDX page have their labels, and stay in step', async () => {
  const page = await start('/guide');
  expect(await page.getByRole('tab').allTextContents()).toEqual(['npm', 'pnpm', 'npm', 'pnpm']);
  // A click before hydration does nothing.
  await expect
    .poll(async () => {
      await tab(page, 'pnpm').first().click();
      return page.getByRole('tabpanel').allTextContents();
    })
    .toEqual(['Run pnpm install.', 'Run pnpm dev.']);
});

test('the Pages Router keeps the tab across a link and Back, and a reload', async () => {
  const page = await start('/old');
  await page.waitForFunction(() => window.next?.router?.isReady && history.state?.__N);
  await tab(page, 'Board').click();
  await expectPanels(page, ['Cards']);
  await page.getByText('Away').click();
  await page.getByText('Elsewhere').first().waitFor();
  await page.goBack();
  await expectPanels(page, ['Cards']);
  await page.reload();
  await expectPanels(page, ['Cards']);
});

test.each(['babel-jest', 'ts-jest', 'next-jest'])(
  '%s needs no configuration for the kit',
  async (name) => {
    const output = await run(`npx jest --config jest/${name}.cjs`, folder);
    expect(output).toMatch(/Tests: +\d passed/);
    expect(output).not.toContain('console.error');
  },
);

// Only the development server warns of hydration details and of missing keys.
test.each(['start', 'dev'])(
  'next %s: server components render, hydrate and switch',
  async (mode) => {
    const page = await visit((port) => `npx next ${mode} -H 127.0.0.1 -p ${port}`, folder);
    const initial = ['react is at 19.3.1', 'Open panel', 'First', 'Rows'];

    const withoutScripts = await page.context().browser().newPage({ javaScriptEnabled: false });
    await withoutScripts.goto(page.url());
    await expectPanels(withoutScripts, initial);

    await hydrated(page);
    await expectPanels(page, initial);
    await tab(page, 'next').click();
    await tab(page, 'Open').press('ArrowRight');
    await tab(page, 'Two').click();
    await tab(page, 'Board').click();
    await expectPanels(page, [
      'next is at 16.5.2',
      'Streamed in',
      'react-dom is at 19.3.1',
      'Cards',
    ]);

    await page.goBack();
    await page.getByText('Rows').waitFor();
    await page.goForward();
    await page.reload();
    await expectPanels(page, [...initial.slice(0, 3), 'Cards']);
  },
);
