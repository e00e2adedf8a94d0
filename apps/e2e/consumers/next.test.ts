import { beforeAll, expect, test } from 'vitest';
import { install, run, visit } from './helpers.ts';

let folder;
beforeAll(async () => {
  folder = await install('next');
  await run('npx next build', folder);
});

const tab = (page, name) => page.getByRole('tab', { name, exact: true });
const expectPanels = (page, texts) =>
  expect.poll(() => page.locator('[role=tabpanel]:not([hidden])').allTextContents()).toEqual(texts);

// Only the development server warns of hydration details and of missing keys.
test.each(['start', 'dev'])(
  'next %s: server components render, hydrate and switch',
  async (mode) => {
    const page = await visit((port) => `npx next ${mode} -H 127.0.0.1 -p ${port}`, folder);
    const initial = ['react is at 19.3.1', 'Open panel', 'First', 'Rows'];

    const withoutScripts = await page.context().browser().newPage({ javaScriptEnabled: false });
    await withoutScripts.goto(page.url());
    await expectPanels(withoutScripts, initial);

    // Only a hydrated page has this attribute.
    await page.locator('[hidden=until-found]').waitFor({ state: 'attached' });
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
