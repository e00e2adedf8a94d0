// The recipes, in harder cases than their demos.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from 'tooling/chromium';
import { fromRoot } from 'tooling/fromRoot';
import { servePage } from '../support/servePage.ts';
import { watchForErrors } from '../support/watchForErrors.ts';
import {
  centre,
  expectAnnounced,
  expectSelected,
  labels,
  swipe,
  tab,
  touchscreen,
} from '../support/tabs.ts';

let browser, site;
beforeAll(async () => {
  [browser, site] = await Promise.all([
    launchChromium(),
    servePage(fromRoot('apps/e2e/engines/page')),
  ]);
});
afterAll(() => Promise.all([browser?.close(), site?.stop()]));

const resize = (page, width) => page.setViewportSize({ width, height: 600 });

async function open(scene, props, width, hasTouch = true) {
  const page = await browser.newPage({ viewport: { width, height: 600 }, hasTouch });
  const errors = watchForErrors(page);
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(site.url);
  await page.evaluate(() => window.addStyles('stylesheet'));
  await page.evaluate((given) => window.show(given), { scene, ...props });
  return page;
}

const all = ['Design', 'Locked', 'Sales', 'Support', 'Finance'];

describe.each([
  { 'data-justify': 'stretch' },
  { 'data-justify': 'center', 'data-look': 'pill' },
  { dir: 'rtl', 'data-look': 'segmented' },
])('with %j', (props) => {
  const forward = props.dir ? -1 : 1;

  test('More offers labels and no hidden tab, and gives tabs back', async () => {
    const page = await open('More', props, 240);
    await page.getByRole('button', { name: 'More' }).tap();
    expect(await page.getByRole('menuitem').allTextContents()).toEqual(all.slice(1));
    expect(await page.getByRole('menuitem', { disabled: true }).allTextContents()).toEqual([
      'Locked',
    ]);
    await page.getByRole('menuitem', { name: 'Finance' }).tap();
    await expectSelected(page, 'Finance');
    await resize(page, 560);
    await expect.poll(() => labels(page)).toEqual(all);

    await page.locator('[role=tab] i').dispatchEvent('input');
    await expect.poll(() => labels(page)).not.toContain('Support');
    // The mark slides after its tab, which was beyond the strip's end until the refit.
    await page.evaluate(() => window.rest());
    expect(
      await page.getByRole('tablist').evaluate((list) => list.scrollWidth - list.clientWidth),
    ).toBe(0);
  });

  test('the select takes over on a narrow screen, and panels keep their state', async () => {
    const page = await open('Select', props, 800);
    await page.getByRole('textbox').fill('kept');
    expect(await page.getByRole('combobox').count()).toBe(0);
    await resize(page, 400);
    expect(await labels(page)).toEqual([]);
    expect(await page.getByRole('option').allTextContents()).toEqual(all);
    expect(await page.locator('option:disabled').allTextContents()).toEqual(['Locked']);
    await page.getByRole('combobox').focus();
    await page.keyboard.press('ArrowDown');
    await page.getByRole('textbox', { name: 'Note for Sales' }).waitFor();
    await page.keyboard.press('ArrowUp');
    await resize(page, 800);
    await expectSelected(page, 'Design');
    expect(await page.getByRole('textbox').inputValue()).toBe('kept');
  });

  test('a swipe skips what cannot be chosen, and leaves a slider and a wide box alone', async () => {
    const page = await open('Swipe', props, 500);
    await swipe(page, page.getByRole('slider'), -150 * forward);
    await swipe(page, page.getByRole('region', { name: 'Wide' }), -150 * forward);
    await page.evaluate(() => window.rest());
    expect(await labels(page, { selected: true })).toEqual(['Design']);
    expect(await page.getByRole('slider').inputValue()).not.toBe('50');
    await swipe(page, page.getByText('About Design'), -150 * forward);
    await expectSelected(page, 'Sales');
  });

  test('the wizard stops at the first step that is not valid', async () => {
    const page = await open('Wizard', props, 600);
    await page.getByRole('textbox').fill('done');
    await tab(page, 'Finance').click();
    await expectSelected(page, 'Sales');
    await page.keyboard.type('done');
    await tab(page, 'Finance').click();
    await expectSelected(page, 'Finance');
    await page.getByRole('button', { name: 'Back' }).click();
    await expectSelected(page, 'Support');
  });

  test('a tab that is held at the edge of the strip stops at its end', async () => {
    const page = await open('Reorder', props, 260);
    const list = page.getByRole('tablist');
    const length = await list.evaluate((each) => each.scrollWidth);
    const { x, y } = await centre(tab(page, 'Design'));
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(130 + 120 * forward, y, { steps: 8 });
    // dnd-kit cannot scroll on in right-to-left, as the manual says.
    await expect
      .poll(() => page.getByRole('status').textContent())
      .toBe(`Design is at position ${props.dir ? 4 : 6} of 6.`);
    await page.waitForTimeout(500);
    expect(await list.evaluate((each) => each.scrollWidth)).toBeLessThan(length + 10);
    await page.mouse.up();
    await expect.poll(async () => (await labels(page)).at(props.dir ? 2 : -1)).toBe('Design');
  });
});

test('a space in a rename field is a space, and on the tab it lifts', async () => {
  const page = await open('Reorder', {}, 600);
  await page.getByRole('textbox').focus();
  await page.keyboard.type('a b');
  expect(await page.getByRole('textbox').inputValue()).toBe('a b');
  expect(await page.getByRole('status').textContent()).toBe('');
  await tab(page, 'Sales').focus();
  await page.keyboard.press('Space');
  await expectAnnounced(page, 'Picked up Sales.');
});

test.each([
  ['ltr', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'ArrowLeft', 'ArrowRight'],
])('%s: the keys take a tab to both ends of a strip that scrolls', async (dir, forward, back) => {
  const page = await open('Reorder', { dir }, 260);
  await tab(page, 'Design').press('Space');
  for (const [key, place] of [
    [forward, 6],
    [back, 1],
  ]) {
    for (let step = 0; step < 5; step++) await page.keyboard.press(key);
    await expectAnnounced(page, `Design is at position ${place} of 6.`);
    await page.evaluate(() => window.rest());
    const { x } = await centre(tab(page, 'Design'));
    expect(Math.abs(x - 130)).toBeLessThan(110);
  }
});

const [hoverRule, arrowRules] = readFileSync(fromRoot('docs/styling.md'), 'utf8').match(
  /(?<=```css\n)[^`]*/g,
);

test.each([
  ['as it is', ''],
  ["with the manual's × on hover", hoverRule],
])(
  '%s, a finger on the middle of a short tab selects it, and on its × closes it',
  async (_, rule) => {
    const page = await open('Short', {}, 500);
    if (rule) await page.addStyleTag({ content: rule });
    const touch = await touchscreen(page);
    async function tap(locator) {
      // A fingertip, for which the browser looks round for a target.
      await touch('touchStart', { ...(await centre(locator)), radiusX: 15, radiusY: 15 });
      await touch('touchEnd');
    }
    for (const name of ['Q2', '3']) {
      await tap(tab(page, name));
      await expectSelected(page, name);
    }
    await tap(tab(page, 'Q2').getByText('×'));
    await expect.poll(() => labels(page)).toEqual(['First', '3']);
  },
);

test("with a mouse, the manual's rules hide the × until hover and change the arrows", async () => {
  const page = await open('Short', { scrolls: true }, 200, false);
  await page.addStyleTag({ content: hoverRule + arrowRules });
  const opacity = () =>
    tab(page, 'Q2')
      .getByText('×')
      .evaluate((each) => getComputedStyle(each).opacity);
  expect(await opacity()).toBe('0');
  await tab(page, 'Q2').hover();
  expect(await opacity()).toBe('1');
  const arrow = (span) => [
    getComputedStyle(span).fontSize,
    getComputedStyle(span, '::before').content,
  ];
  expect(await page.locator('[data-tabs=scroll-forward] > span').evaluate(arrow)).toEqual([
    '0px',
    '"»"',
  ]);
});
