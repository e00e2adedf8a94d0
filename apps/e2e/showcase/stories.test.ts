import { expect, test } from 'vitest';
import { labels, lift, showcaseOpener, story, tab } from './helpers.ts';

const open = showcaseOpener();
const button = (page, name) => page.getByRole('button', { name });
const expectSelected = (page, name) =>
  expect.poll(() => labels(page, { selected: true })).toEqual([name]);

test('the editor opens, reorders, scrolls and closes files, and asks before losing edits', async () => {
  const page = await open(story('editor--editor'));
  await button(page, 'README.md').click();
  await expectSelected(page, 'README.md');
  await expect.poll(() => page.locator('[data-tabs=scroll-forward]').isDisabled()).toBe(true);
  await page.getByRole('textbox').fill('Changed');

  await tab(page, 'README.md').focus();
  await lift(page);
  await page.keyboard.press('ArrowLeft');
  await page.getByText('position 6 of 7').waitFor({ state: 'attached' });
  await page.keyboard.press('Space');
  await expect
    .poll(async () => (await labels(page)).slice(-2))
    .toEqual(['README.md edited', 'index.html']);

  await page.keyboard.press('Delete');
  await button(page, 'Keep editing').click();
  expect(await page.getByRole('textbox').inputValue()).toBe('Changed');
  await page.keyboard.press('Delete');
  await button(page, 'Discard').click();
  await expectSelected(page, 'index.html');
  expect(await page.locator(':focus').textContent()).toContain('index.html');
});

test('leaving edits asks by pointer and by keyboard', async () => {
  const page = await open(story('forms--leaving-edits'));
  await page.getByLabel('Display name').fill('Changed');
  await tab(page, 'Billing').click();
  await button(page, 'Keep editing').click();
  await expectSelected(page, 'Profile');
  await page.keyboard.press('ArrowRight');
  await button(page, 'Discard').click();
  await expectSelected(page, 'Alerts');
});

test('the URL follows the tab, and the tab follows Back, Forward and a reload', async () => {
  const page = await open(story('urls--url-key'));
  await tab(page, 'Billing').click();
  expect(new URL(page.url()).searchParams.get('section')).toBe('Billing');
  await page.goBack();
  await expectSelected(page, 'Profile');
  await page.goForward();
  await expectSelected(page, 'Billing');
  await page.reload();
  await expectSelected(page, 'Billing');
});

test("a router's Link leaves a modified click to the browser", async () => {
  const page = await open(story('urls--react-router'));
  const opened = page.context().waitForEvent('page');
  await tab(page, 'Solved').click({ modifiers: ['ControlOrMeta'] });
  await opened;
  await expectSelected(page, 'Open');
});

test('a real print has every panel under its label', async () => {
  const page = await open(story('find-and-print--search-and-print'));
  await tab(page, 'Use').waitFor();
  // Runs after the kit's own listener, and so sees what the printer gets.
  await page.evaluate(() =>
    addEventListener(
      'beforeprint',
      () => (window.printed = document.querySelector('[data-tabs=panels]').innerText),
    ),
  );
  await page.pdf();
  expect(await page.evaluate(() => window.printed)).toMatch(
    /Use\s+Fill.*Care\s+Once.*Support\s+Faults/s,
  );
  expect(await page.getByRole('heading').allTextContents()).toEqual(['Kettle manual']);
});

test('a disabled tab shows its tooltip', async () => {
  const page = await open(story('api--third-party-tooltip'));
  await tab(page, 'Security').hover();
  expect(await page.getByRole('tooltip').textContent()).toBe('Needs the Business plan');
});

test('a story has the props and working controls, under its page', async () => {
  const page = await open('?path=/story/api--strings');
  await page.getByRole('radio', { name: 'vertical' }).check();
  const list = page
    .frameLocator('#storybook-preview-iframe')
    .getByRole('tablist', { name: 'Account' });
  await expect.poll(() => list.getAttribute('aria-orientation')).toBe('vertical');
  expect(
    await page
      .getByRole('row')
      .filter({ hasText: /^(tabs|panels)\*/ })
      .count(),
  ).toBe(2);
});

test('with its switch on, the preloading story has a panel ready after a hover', async () => {
  const page = await open(story('lifetimes--preload-on-hover'));
  const rows = page.locator('[aria-label="Refunds rows"]');
  await tab(page, 'Refunds').hover();
  await rows.waitFor({ state: 'attached' });
  await page.getByLabel('Preload on hover').uncheck();
  await tab(page, 'Refunds').hover();
  await page.waitForTimeout(700);
  expect(await rows.count()).toBe(0);
});

test('the heavy panels show their times, and keep their state when the prop is switched', async () => {
  const page = await open(story('lifetimes--cache-panels'));
  await page
    .getByRole('region', { name: 'Orders rows' })
    .evaluate((each) => (each.scrollTop = 300));
  await tab(page, 'Refunds').click();
  await page.getByLabel('Search').fill('x');
  await expect.poll(() => page.getByText(/^\d+ ms$/).count()).toBe(2);
  await page.getByLabel('cachePanels').uncheck();
  await tab(page, 'Orders').click();
  expect(
    await page.getByRole('region', { name: 'Orders rows' }).evaluate((each) => each.scrollTop),
  ).toBe(300);
});
