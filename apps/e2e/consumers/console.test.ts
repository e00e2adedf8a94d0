// The admin console in a new Vite app, with its recipes from the shadcn CLI and a real history.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from 'tooling/fromRoot';
import { beforeAll, expect, test } from 'vitest';
import { allowErrors, PHONE, showcaseOpener } from '../showcase/helpers.ts';
import { button, expectSelected, tab } from '../support/tabs.ts';
import { addRecipes, addTheme, install, run, serve } from './helpers.ts';

const open = showcaseOpener();
let url;

beforeAll(async () => {
  const folder = await install('recipes');
  await addRecipes(folder, 'shadcn', 'data-panels', 'hook-form', 'confirm', 'select');
  addTheme(folder);
  cpSync(fromRoot('apps/showcase/src/console'), join(folder, 'src/components/console'), {
    recursive: true,
  });
  writeFileSync(
    join(folder, 'src/main.tsx'),
    `import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    import { createBrowserRouter, RouterProvider } from 'react-router';
    import { routes } from './components/console/routes';
    import './tailwind.css';
    const app = <RouterProvider router={createBrowserRouter(routes)} />;
    createRoot(document.getElementById('root')).render(<StrictMode>{app}</StrictMode>);`,
  );
  await run('mv src/components/tabs-panels src/components/recipes && npx vite build', folder);
  url = await serve((port) => `npx vite preview --host 127.0.0.1 --port ${port}`, folder);
});

const link = (page, name) => page.getByRole('link', { name });
const panelText = (page) => page.getByRole('tabpanel').innerText();
const expectPanel = (page, text) => expect.poll(() => panelText(page)).toContain(text);

test('a link opens no tab that is disabled, and a tab goes with its permission', async () => {
  const page = await open(`${url}/?tab=Forecast`);
  await expectSelected(page, 'Orders');
  await tab(page, 'Refunds').click();
  await expectPanel(page, 'Refunds in October');
  await page.getByLabel('Admin').uncheck();
  await expectSelected(page, 'Reviews');
  allowErrors(page, /The reviews service is down/);
  await expect.poll(() => page.url()).toBe(`${url}/?tab=Reviews`);
});

test('a return to a slow tab with a new filter selects it while it loads, in a card that keeps its size', async () => {
  const page = await open(`${url}/?tab=Visits`);
  await expectPanel(page, 'Visits in October');
  const box = await page.getByRole('tabpanel').boundingBox();
  await tab(page, 'Visits').press('ArrowLeft');
  await page.getByLabel('Month').selectOption('November');
  await expectPanel(page, 'Orders in November');
  await tab(page, 'Visits').click();
  await expectSelected(page, 'Visits');
  expect(await panelText(page)).toBe('Loading November…');
  expect(await page.getByRole('tabpanel').boundingBox()).toEqual(box);
  await page.goBack();
  await expectPanel(page, 'Orders in November');
});

test('a link to a failing panel opens a page that works, and a retry mends it', async () => {
  const page = await open(`${url}/?tab=Reviews`);
  allowErrors(page, /The reviews service is down/);
  await button(page, 'Try again').press('Enter');
  await expectPanel(page, 'Reviews in October');
});

test('a dialog saves, closes and goes to another tab, and Back returns', async () => {
  const page = await open(url);
  await button(page, 'Refund an order').press('Enter');
  await page.getByLabel('Order number').press('Enter');
  await expectPanel(page, 'Refunds in October');
  expect(await page.locator(':focus').textContent()).toBe('Refunds');
  await page.goBack();
  await button(page, 'Refund an order').click();
  await page.keyboard.press('Escape');
  await expect.poll(() => page.locator('dialog').count()).toBe(0);
});

test('the form opens and marks the tab of an error, and asks before its edits are left', async () => {
  const page = await open(`${url}/products`);
  await tab(page, 'Grid').press('ArrowRight');
  await expectSelected(page, 'List');
  await link(page, 'Camp stove').click();
  await page.getByLabel('Name').fill('Gas stove');
  await page.keyboard.press('Enter');
  await expectSelected(page, 'Shipping 1 error');
  await page.keyboard.type('400');
  await expectSelected(page, 'Shipping');

  await page.evaluate(() => history.back());
  await button(page, 'Keep editing').click();
  await button(page, 'Save').click();
  await page.getByText('Saved', { exact: true }).waitFor();
  await page.getByLabel('Weight').fill('1');
  await link(page, 'Products').click();
  await button(page, 'Discard').click();
  await link(page, 'Gas stove').waitFor();
});

test('the settings are links, and on a phone a select that follows them', async () => {
  const page = await open(`${url}/settings`);
  await tab(page, 'General').press('ArrowRight');
  await page.keyboard.press('Enter');
  await expectPanel(page, 'Invitations');
  await page.setViewportSize(PHONE.viewport);
  await page.getByRole('combobox').selectOption('Billing');
  await expectPanel(page, 'Next invoice');
  expect(page.url()).toBe(`${url}/settings/billing`);
  await page.goBack();
  await expect.poll(() => page.locator('option:checked').textContent()).toBe('Team');
  for (const name of ['Overview', 'Products']) {
    await link(page, name).click();
    await page.getByRole('heading', { name }).waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  }
});
