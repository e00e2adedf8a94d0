import { expect, test } from 'vitest';
import { labels, lift, showcaseOpener, story, tab } from './helpers.ts';

const open = showcaseOpener();
const workbook = story('recipes--drag-to-reorder');
const before = ['Sales', 'Costs', 'Stock', 'Forecast'];
const after = ['Sales', 'Stock', 'Costs', 'Forecast'];

const expectSaid = (page, text) =>
  expect.poll(() => page.getByRole('status').textContent()).toBe(text);

async function centre(page, name) {
  const { x, y, width, height } = await tab(page, name).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test('by mouse, without selecting', async () => {
  const page = await open(workbook);
  const [from, to] = [await centre(page, 'Costs'), await centre(page, 'Stock')];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 10 });
  await expectSaid(page, 'Costs is at position 3 of 4.');
  await page.mouse.up();
  await expect.poll(() => labels(page)).toEqual(after);
  expect(await labels(page, { selected: true })).toEqual(['Sales']);
});

test('by touch, where a tap still selects', async () => {
  const page = await open(workbook, { hasTouch: true });
  await tab(page, 'Forecast').tap();
  await expect.poll(() => labels(page, { selected: true })).toEqual(['Forecast']);

  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
  const [from, to] = [await centre(page, 'Costs'), await centre(page, 'Stock')];
  await touch('touchStart', from);
  await expectSaid(page, 'Costs is at position 2 of 4.');
  await touch('touchMove', to);
  await expectSaid(page, 'Costs is at position 3 of 4.');
  await touch('touchEnd');
  await expect.poll(() => labels(page)).toEqual(after);
});

test.each([
  ['ltr', 'Space', after, 'Dropped Costs at position 3 of 4.'],
  ['rtl', 'Space', after, 'Dropped Costs at position 3 of 4.'],
  ['ltr', 'Escape', before, 'Cancelled. Costs is back in its place.'],
])('by keyboard, %s, ending with %s', async (direction, key, order, announcement) => {
  const page = await open(`${workbook}&globals=direction:${direction}`);
  await tab(page, 'Costs').click();
  await lift(page);
  await expectSaid(page, 'Costs is at position 2 of 4.');
  await page.keyboard.press(direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight');
  await expectSaid(page, 'Costs is at position 3 of 4.');
  await page.keyboard.press(key);
  await expectSaid(page, announcement);
  expect(await labels(page)).toEqual(order);
  expect(await labels(page, { selected: true })).toEqual(['Costs']);
  expect(await page.locator(':focus').textContent()).toBe('Costs');
});
