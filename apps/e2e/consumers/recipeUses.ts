// What a user does with each recipe's demo. `expectStyled` checks the page as it is at that moment.
import { expect } from 'vitest';
import {
  button,
  centre,
  expectAnnounced,
  expectSelected,
  labels,
  swipe,
  tab,
  touchscreen,
} from '../support/tabs.ts';

const expectText = (locator, text) => expect.poll(() => locator.textContent()).toContain(text);
const expectPanel = (page, text) => expectText(page.getByRole('tabpanel').first(), text);
const forwardKey = (isRtl) => (isRtl ? 'ArrowLeft' : 'ArrowRight');
const expectLabels = (page, names) => expect.poll(() => labels(page)).toEqual(names.split(' '));

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** In the page: the text of each element that is clipped, or under something else. */
const findCovered = (elements) =>
  elements.flatMap((each) => {
    const { x, y, width, height } = each.getBoundingClientRect();
    return each.contains(document.elementFromPoint(x + width / 2, y + height / 2))
      ? []
      : each.textContent;
  });

function switchesTo(name, text) {
  return async (page) => {
    await tab(page, name).click();
    await expectPanel(page, text);
  };
}

export const recipeUses = {
  mdx: switchesTo('pnpm', 'pnpm install'),

  async shadcn(page) {
    await switchesTo('Members', 'Twelve people')(page);
    const styleOf = (name) =>
      tab(page, name).evaluate((each) => {
        const isPainted = (part) =>
          getComputedStyle(each, part).backgroundColor !== 'rgba(0, 0, 0, 0)';
        return { isFilled: isPainted(), hasLine: isPainted('::after') };
      });
    await tab(page, 'Month').click();
    await page.getByText('The changes of this month.').waitFor();
    expect(await styleOf('Members')).toEqual({ isFilled: true, hasLine: false });
    expect(await styleOf('Month')).toEqual({ isFilled: true, hasLine: false });
    expect(await styleOf('Changes')).toEqual({ isFilled: false, hasLine: true });
  },

  async 'hook-form'(page) {
    await button(page, 'Deploy').click();
    await expectSelected(page, 'Source 2 errors');
    await page.keyboard.type('shop');
    await expectSelected(page, 'Source 1 error');
    await press(page, 'Enter');
    await page.locator('[name=Branch]:focus').fill('main');
    await press(page, 'Enter');
    await expectSelected(page, 'Hosting 1 error');
  },

  async 'data-panels'(page, { expectStyled }) {
    await tab(page, 'Refunds').click();
    await expectPanel(page, 'could not be loaded');
    await expectStyled();
    await button(page, 'Try again').click();
    await expectPanel(page, 'Refunds in the last 7 days');
    await page.getByRole('checkbox').check();
    await switchesTo('Orders', 'Orders in the last 30 days')(page);
  },

  async 'design-system'(page) {
    await tab(page, 'Reports New').click();
    await page.getByRole('checkbox').uncheck();
    await expectSelected(page, 'Sent');
  },

  async 'synced-tabs'(page) {
    const other = await page.context().newPage();
    await other.goto(page.url());
    await expectSelected(other, 'npm', 'npm');
    await tab(page, 'pnpm').last().click();
    await expectSelected(page, 'pnpm', 'pnpm');
    await expectSelected(other, 'pnpm', 'pnpm');
    await tab(other, 'yarn').click();
    await expectSelected(page, 'yarn', 'pnpm');
    await page.reload();
    await expectSelected(page, 'yarn', 'npm');
    await tab(page, /^npm$/).last().click();
    await expectSelected(page, 'npm', 'npm');

    const topOfLast = async () => (await tab(page, 'pnpm').last().boundingBox()).y;
    await page.bringToFront();
    await tab(page, 'yarn').click();
    const top = await topOfLast();
    await tab(page, /^npm$/).last().click();
    await expectSelected(page, 'npm', 'npm');
    await expect.poll(topOfLast, { timeout: 2000 }).toBeCloseTo(top, -0.5);
  },

  async 'document-tabs'(page, { isRtl }) {
    await page.getByRole('textbox').fill('unsaved');
    await tab(page, 'edited').focus();
    await press(page, ...Array(12).fill(forwardKey(isRtl)));
    expect(await page.locator('textarea').count()).toBe(6);
    await press(page, 'Home');
    expect(await page.getByRole('textbox').inputValue()).toBe('unsaved');
    await press(page, 'End', 'Delete');
    await expectSelected(page, 'note-1 (edited)');
    await expectText(page.locator(':focus'), 'edited');
  },

  async 'more-menu'(page, { expectStyled, isRtl }) {
    async function choose(name) {
      await button(page, 'More').click();
      await expectStyled();
      const fill = await page
        .getByRole('menu')
        .evaluate((each) => getComputedStyle(each).backgroundColor);
      expect(fill).toMatch(/^rgb\(/);
      expect(await page.getByRole('menu').getAttribute('dir')).toBe(isRtl ? 'rtl' : 'ltr');
      expect(await page.getByRole('menuitem').evaluateAll(findCovered)).toEqual([]);
      await page.getByRole('menuitem', { name }).click();
      await expectSelected(page, name);
    }
    await page.setViewportSize({ width: 420, height: 600 });
    await choose('Legal');
    await page.getByRole('textbox').fill('kept');
    await choose('Finance');
    expect(await labels(page)).not.toContain('Legal');
    await expect.poll(() => tab(page, 'Finance').getAttribute('tabindex')).toBe('0');
    await tab(page, 'Finance').press(forwardKey(isRtl));
    await expectSelected(page, 'Design');
    await choose('Legal');
    expect(await page.getByRole('textbox').inputValue()).toBe('kept');
    await button(page, 'More').press('Enter');
    await page.locator('[role=menuitem]:focus').waitFor();
    await press(page, 'Escape');
    await expectText(page.locator(':focus'), 'More');
  },

  async select(page) {
    expect(await page.getByRole('combobox').count()).toBe(0);
    await page.setViewportSize({ width: 375, height: 600 });
    await page.getByRole('combobox').selectOption('Billing');
    await expectPanel(page, 'invoice');
    expect(await labels(page)).toEqual([]);
  },

  async confirm(page, { expectStyled }) {
    await page.getByRole('textbox').fill('Saved name');
    await press(page, 'Enter');
    await page.getByRole('textbox').fill('Changed');
    for (const refuse of [
      () => button(page, 'Keep editing').click(),
      () => press(page, 'Escape'),
    ]) {
      await tab(page, 'Billing').click();
      await expectStyled();
      const { x } = await centre(page.getByRole('dialog', { name: 'Discard' }));
      expect(x).toBeCloseTo(page.viewportSize().width / 2, -1);
      await refuse();
      await expect.poll(() => page.locator(':focus').allTextContents()).toEqual(['Profile']);
      await expectSelected(page, 'Profile');
      expect(await page.getByRole('textbox').inputValue()).toBe('Changed');
    }
    await tab(page, 'Billing').click();
    await button(page, 'Discard').click();
    await expectSelected(page, 'Billing');
    await tab(page, 'Profile').click();
    expect(await page.getByRole('textbox').inputValue()).toBe('Saved name');
  },

  async wizard(page) {
    await page.getByRole('textbox').fill('  ');
    await button(page, 'Next').click();
    await expectSelected(page, 'Team');
    await page.keyboard.type('Web');
    await press(page, 'Enter');
    await expectSelected(page, 'Seats');
    await button(page, 'Back').click();
    await button(page, 'Next').dblclick();
    await expectSelected(page, 'Seats');
    await button(page, 'Next').dblclick();
    await expectPanel(page, 'Web, with 5 seats');
    expect(await page.getByRole('status').textContent()).toBe('');
    await press(page, 'Enter');
    await expectText(page.getByRole('status'), 'Team created.');
    await button(page, 'Back').click();
    await expectSelected(page, 'Seats');
  },

  async reordering(page, { isRtl }) {
    await tab(page, 'Sales').focus();
    await press(page, 'Space', forwardKey(isRtl), 'Space');
    await expectAnnounced(page, 'Dropped Sales at position 2 of 4.');
    await expectText(page.locator(':focus'), 'Sales');
    for (const cancel of [() => press(page, 'Escape'), () => page.getByRole('tabpanel').click()]) {
      await press(page, 'Space', forwardKey(isRtl));
      await expectLabels(page, 'Costs Stock Sales Forecast');
      await cancel();
      await expectAnnounced(page, 'Cancelled. Sales is back in its place.');
      await expectLabels(page, 'Costs Sales Stock Forecast');
    }

    const [third, fourth] = [await centre(tab(page, 'Stock')), await centre(tab(page, 'Forecast'))];
    await page.mouse.move(third.x, third.y);
    await page.mouse.down();
    await page.mouse.move(fourth.x, fourth.y, { steps: 10 });
    await expectAnnounced(page, 'Stock is at position 4 of 4.');
    await page.mouse.up();
    await expectLabels(page, 'Costs Sales Forecast Stock');
    await expectSelected(page, 'Sales');

    const touch = await touchscreen(page);
    const [first, second] = [await centre(tab(page, 'Costs')), await centre(tab(page, 'Sales'))];
    await touch('touchStart', first);
    await expectAnnounced(page, 'Costs is at position 1 of 4.');
    await touch('touchMove', second);
    await expectAnnounced(page, 'Costs is at position 2 of 4.');
    await touch('touchEnd');
    await expectLabels(page, 'Sales Costs Forecast Stock');
    // dnd-kit swallows clicks for 50 ms after a drop.
    await page.waitForTimeout(200);
    await tab(page, 'Stock').tap();
    await expectSelected(page, 'Stock');
  },

  async swiping(page, { isRtl }) {
    const forward = isRtl ? 150 : -150;
    await swipe(page, page.getByRole('tabpanel'), forward);
    await expectSelected(page, 'Tomorrow');
    await swipe(page, page.getByRole('tabpanel'), -forward);
    await expectSelected(page, 'Today');
    await page.waitForFunction(() => !document.getAnimations().length);
  },

  async preloading(page) {
    await tab(page, 'Refunds').hover();
    await page.getByText('Refunds loaded').waitFor({ state: 'attached' });
    await expectSelected(page, 'Orders');
  },

  async motion(page) {
    const afterClick = await tab(page, 'Asia').evaluate(async (each) => {
      each.click();
      await Promise.resolve();
      return [each.ariaSelected, document.querySelector('[role=tabpanel]').textContent];
    });
    expect(afterClick).toEqual(['true', expect.stringContaining('Europe')]);
    await page.locator('[style*="opacity: 1"]', { hasText: 'Asia had' }).waitFor();
    expect(await tab(page, 'Asia').locator('.motion-tabs-indicator').count()).toBe(1);
  },

  async 'view-transition'(page) {
    await page.evaluate(() => {
      const start = document.startViewTransition.bind(document);
      window.finished = 0;
      document.startViewTransition = (update) => {
        const transition = start(update);
        void transition.finished.then(() => window.finished++);
        return transition;
      };
    });
    await switchesTo('Americas', 'The Americas had')(page);
    await page.waitForFunction(() => window.finished === 1);
    await button(page, 'Next').click();
    await expectPanel(page, 'Asia had');
    await page.waitForFunction(() => window.finished === 2);
  },
};
