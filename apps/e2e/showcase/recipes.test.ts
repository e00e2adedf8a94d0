import { expect, test } from 'vitest';
import { labels, showcaseOpener, story, tab } from './helpers.ts';

const open = showcaseOpener();
const recipe = (name) => story(`recipes--${name}`);
const button = (page, name) => page.getByRole('button', { name });
const expectSelected = (page, name) =>
  expect.poll(() => labels(page, { selected: true })).toEqual([name]);

async function chooseFromMenu(page, name) {
  await button(page, 'More').click();
  await page.getByRole('menuitem', { name }).click();
  await expectSelected(page, name);
}

test('the More menu holds the tabs that do not fit, and their panels keep their state', async () => {
  const page = await open(recipe('more-menu'), { viewport: { width: 480, height: 700 } });
  await chooseFromMenu(page, 'Legal');
  await page.getByRole('textbox').fill('kept');
  await chooseFromMenu(page, 'Finance');
  expect(await labels(page)).not.toContain('Legal');
  await expect.poll(() => tab(page, 'Finance').getAttribute('tabindex')).toBe('0');
  expect(
    await page.getByRole('tablist').evaluate((list) => list.scrollWidth - list.clientWidth),
  ).toBe(0);
  await tab(page, 'Finance').press('ArrowRight');
  await expectSelected(page, 'Design');
  await chooseFromMenu(page, 'Legal');
  expect(await page.getByRole('textbox').inputValue()).toBe('kept');
});

test.each([
  ['ltr', -150],
  ['rtl', 150],
])('%s: a swipe of %i pixels goes on, and the opposite goes back', async (direction, forward) => {
  const page = await open(`${recipe('swipe-between-panels')}&globals=direction:${direction}`, {
    hasTouch: true,
  });
  const { x, y, width } = await page.getByRole('figure').boundingBox();
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
  for (const [distance, name] of [
    [forward, 'Sign-ups'],
    [-forward, 'Visits'],
  ]) {
    await touch('touchStart', { x: x + width / 2, y });
    for (const part of [0.5, 1])
      await touch('touchMove', { x: x + width / 2 + distance * part, y });
    await touch('touchEnd');
    await expectSelected(page, name);
  }
});

test('the wizard goes on only from a valid step, and its button keeps focus at the end', async () => {
  const page = await open(recipe('step-by-step'));
  await button(page, 'Next').click();
  await expectSelected(page, 'Team');
  await page.keyboard.type('Web');
  await button(page, 'Next').click();
  await page.keyboard.press('Enter');
  await expectSelected(page, 'Done');
  expect(await page.locator(':focus').getAttribute('aria-disabled')).toBe('true');
  await button(page, 'Back').click();
  await expectSelected(page, 'Plan');
});

test("Motion's indicator follows the tab, and the old content stays while it leaves", async () => {
  const page = await open(recipe('motion-indicator-and-exit'));
  const afterClick = await tab(page, 'Asia').evaluate(async (each) => {
    each.click();
    await Promise.resolve();
    return [each.ariaSelected, document.querySelector('figure').ariaLabel];
  });
  expect(afterClick).toEqual(['true', expect.stringContaining('Europe')]);
  await page.getByRole('figure', { name: 'Asia' }).waitFor();
  expect(await tab(page, 'Asia').locator('.indicator').count()).toBe(1);
});

test('a tab and a Next button each start a view transition', async () => {
  const page = await open(recipe('react-view-transition'));
  await tab(page, 'Visits').waitFor();
  await page.evaluate(() => {
    const start = document.startViewTransition.bind(document);
    window.finished = 0;
    document.startViewTransition = (update) => {
      const transition = start(update);
      void transition.finished.then(() => window.finished++);
      return transition;
    };
  });
  for (const [control, name, count] of [
    [tab(page, 'Orders'), 'Orders', 1],
    [button(page, 'Next'), 'Refunds', 2],
  ]) {
    await control.click();
    await expectSelected(page, name);
    await expect.poll(() => page.evaluate(() => window.finished)).toBe(count);
  }
});

test('the editor adds a file, and its menu goes back to another', async () => {
  const page = await open(story('editor--editor'));
  await button(page, 'New file').click();
  await expectSelected(page, 'untitled-1.ts');
  await chooseFromMenu(page, 'App.tsx');
});
