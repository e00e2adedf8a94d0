// The examples, used in the built Storybook's whole page.
import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { button, expectAnnounced, expectSelected, labels, tab } from '../support/tabs.ts';
import { PHONE, previewOf, readIndex, showcaseOpener } from './helpers.ts';

const open = showcaseOpener();

async function openStory(id, options) {
  const page = await open(`?path=/story/${id}`, options);
  return [previewOf(page), page];
}

const focusIn = (story) =>
  story.locator(':focus').evaluate((each) => each.ariaLabel ?? each.textContent);

/** In the page: changes the story as the sidebar does. */
function showStory(storyId) {
  const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
  return new Promise((resolve) => {
    channel.once('storyFinished', () => resolve());
    channel.emit('setCurrentStory', { storyId, viewMode: 'story' });
  });
}

test.each([
  ['light', {}],
  ['dark', PHONE],
])(
  'in the %s theme, every story says what to try, fits its window and passes axe',
  async (colorScheme, options) => {
    // The accessibility panel's own run of axe would collide with this one.
    const path = 'iframe.html?id=api--strings&globals=a11y.manual:!true';
    const page = await open(path, { colorScheme, ...options });
    await tab(page, 'Profile').waitFor();
    const faults = [];
    for (const { id } of (await readIndex()).filter(({ type }) => type === 'story')) {
      await page.evaluate(showStory, id);
      await page
        .locator(id.startsWith('compile') ? 'output' : '[role=tabpanel]:not([hidden])')
        .first()
        .waitFor();
      const { violations } = await new AxeBuilder({ page })
        // No story has a frame, and this mode saves opening a second page for each run.
        .setLegacyMode()
        .include('#storybook-root')
        .disableRules('region')
        .analyze();
      faults.push(...violations.map((each) => `${id}: ${each.id}: ${each.nodes[0].html}`));
      if (!(await page.locator('.hint, .card > header > p').count()))
        faults.push(`${id} has no hint`);
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) {
        faults.push(`${id} is too wide`);
      }
    }
    expect(faults).toEqual([]);
  },
);

test('the editor opens, reorders, scrolls and closes files, and asks before losing edits', async () => {
  const [story, page] = await openStory('editor--editor');
  await button(story, 'README.md').click();
  await expectSelected(story, 'README.md');
  await expect.poll(() => story.locator('[data-tabs=scroll-forward]').isDisabled()).toBe(true);
  await story.getByRole('textbox').fill('Changed');

  await tab(story, 'README.md').press('Space');
  await page.keyboard.press('ArrowLeft');
  await expectAnnounced(story, 'README.md is at position 6 of 7.');
  await page.keyboard.press('Space');
  expect((await labels(story)).slice(-2)).toEqual(['README.md edited', 'index.html']);

  await page.keyboard.press('Delete');
  await button(story, 'Keep editing').click();
  await expect.poll(() => focusIn(story)).toBe('Text of README.md');
  expect(await story.getByRole('textbox').inputValue()).toBe('Changed');
  await tab(story, 'README.md').press('Delete');
  await button(story, 'Discard').click();
  await expectSelected(story, 'App.tsx');
  await expect.poll(() => focusIn(story)).toContain('App.tsx');
});

test('on a phone, the editor takes typing after New file, shows a whole tab, and keeps focus on Save', async () => {
  const [story, page] = await openStory('editor--editor', PHONE);
  await button(story, 'New file').click();
  await page.keyboard.type('a b');
  await expectSelected(story, 'untitled-1.ts edited');
  expect(await story.getByRole('textbox').inputValue()).toBe('a b');
  const [strip, widest] = await Promise.all(
    [story.getByRole('tablist'), tab(story, 'untitled')].map((each) => each.boundingBox()),
  );
  expect(strip.width).toBeGreaterThan(widest.width);
  await button(story, 'Save all').press('Enter');
  await expectSelected(story, 'untitled-1.ts');
  expect(await focusIn(story)).toBe('Save all');
  await button(story, 'More').click();
  await story.getByRole('menuitem', { name: 'App.tsx' }).click();
  await expectSelected(story, 'App.tsx');
});

test('the address follows the tab, and the tab follows Back, Forward and Reload', async () => {
  const [story] = await openStory('console--admin-console');
  await tab(story, 'Refunds').click();
  await expect.poll(() => story.getByLabel('Address').inputValue()).toBe('/?tab=Refunds');
  for (const [name, selected] of [
    ['Back', 'Orders'],
    ['Forward', 'Refunds'],
    ['Reload', 'Refunds'],
  ]) {
    await button(story, name).click();
    await expectSelected(story, 'Preview', selected);
  }
});

test("a modified click on a router's tab opens that tab in a new page", async () => {
  const [story, page] = await openStory('urls--react-router');
  const opened = page.context().waitForEvent('page');
  await tab(story, 'Solved').click({ modifiers: ['ControlOrMeta'] });
  await expectSelected(previewOf(await opened), 'Solved');
  await expectSelected(story, 'Open');
});

test.each([
  ['forms--form-validation', 'Place order', 2],
  ['recipes--hook-form', 'Deploy', 3],
])('%s takes its message back when it is edited again', async (id, submit, missing) => {
  const [story, page] = await openStory(id);
  for (let count = 0; count < missing; count++) {
    await button(story, submit).click();
    await story.locator('input:focus').waitFor();
    await page.keyboard.type('1');
  }
  await button(story, submit).click();
  await expect.poll(() => story.getByRole('status').textContent()).not.toBe('');
  await story.getByRole('textbox').first().press('2');
  await expect.poll(() => story.getByRole('status').textContent()).toBe('');
});

test('a real print has every panel under its label, dark on white and with no strip', async () => {
  const page = await open('iframe.html?id=find-and-print--search-and-print', {
    colorScheme: 'dark',
  });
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
  await page.emulateMedia({ media: 'print' });
  expect(await labels(page)).toEqual([]);
  expect(await page.getByRole('heading').evaluate((each) => getComputedStyle(each).color)).toBe(
    'rgb(23, 23, 23)',
  );
});

test('a disabled tab gives its reason in a tooltip, and in text', async () => {
  const [story] = await openStory('api--third-party-tooltip');
  await story.getByText('Security needs the Business plan.').waitFor();
  await tab(story, 'Security').hover();
  expect(await story.getByRole('tooltip').textContent()).toBe('Needs the Business plan');
});

test("a story's controls act at once", async () => {
  const [story, page] = await openStory('api--strings');
  await page.getByRole('radio', { name: 'vertical' }).check();
  await expect
    .poll(() => story.getByRole('tablist').getAttribute('aria-orientation'))
    .toBe('vertical');
  await page.locator('label[for=control-autoSelect]').click();
  await expectSelected(story);
});

test('the heavy panels filter, show their times, and keep their state when the prop is switched', async () => {
  const [story] = await openStory('lifetimes--cache-panels');
  const orders = story.getByRole('region', { name: 'Orders rows' });
  const times = story.getByText(/^\d+ ms$/);
  await orders.evaluate((each) => (each.scrollTop = 300));
  await tab(story, 'Orders').press('ArrowRight');
  await story.getByLabel('Search').fill('aisle 3');
  await story.getByText('Refunds: 43 of 600').waitFor();
  await expect.poll(() => times.count()).toBe(2);
  await story.getByLabel('cachePanels').uncheck();
  expect(await times.count()).toBe(0);
  await tab(story, 'Orders').click();
  expect(await orders.evaluate((each) => each.scrollTop)).toBe(300);
});

test('spaces are no postcode', async () => {
  const [story] = await openStory('forms--form-validation');
  await tab(story, 'Address').click();
  await story.getByLabel('Delivery postcode').fill('   ');
  await button(story, 'Place order').click();
  await expectSelected(story, 'Address', 'Delivery');
});

test.each([
  ['closing--scroll-buttons', ['data-justify', 'lifetime']],
  ['styling--looks', ['lifetime']],
])('%s has no control that would show nothing: %j', async (id, names) => {
  const [, page] = await openStory(id);
  await page.getByRole('row', { name: 'data-look' }).waitFor();
  for (const name of names) expect(await page.getByRole('row', { name }).count(), name).toBe(0);
});
