// The usePreload recipe.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { engines, pageIn } from './helpers.ts';

const setups = ['React.lazy', 'TanStack Query'].flatMap((source) =>
  [true, false].map((cachePanels) => ({ source, cachePanels })),
);

describe.each(engines)('preloading in %s', (engine) => {
  const page = pageIn(engine, { root: join(import.meta.dirname, 'preloading') });
  const pause = () => page.evaluate(() => new Promise((done) => setTimeout(done, 300)));
  const expectMounts = (names) =>
    expect.poll(() => page.evaluate(() => window.mounts)).toEqual(names);
  const shownText = () =>
    page.evaluate(() => document.querySelector('[role=tabpanel]:not([hidden])').textContent);

  async function show(props) {
    await page.move(5, 5);
    await page.open('stylesheet');
    await page.show({ scene: 'Preloading', source: 'React.lazy', ...props });
  }

  test.each(setups)(
    'with %j, a panel that is loading shows no page fallback, and holds up no navigation',
    async (setup) => {
      await show(setup);
      await page.hoverOver('set-tab-b');
      await expect.poll(() => page.evaluate(() => window.loads)).toBe(1);
      await page.clickOn('navigate');
      await expect
        .poll(() => page.evaluate(() => document.getElementById('set').title))
        .toBe('second');
      await page.clickOn('set-tab-b');
      expect(await shownText()).toBe('Loading');
      await page.evaluate(() => window.arrive());
      await expectMounts(['a', 'b']);
    },
  );

  test.each(setups)(
    'with %j, a preloaded panel moves neither focus nor scroll, and is mounted once',
    async (setup) => {
      await show(setup);
      await page.clickOn('field-a');
      await page.evaluate(() => (scrollTo(0, 100), window.arrive()));
      await page.hoverOver('set-tab-b');
      await expectMounts(['a', 'b']);
      expect(await page.evaluate(() => [document.activeElement.id, scrollY])).toEqual([
        'field-a',
        100,
      ]);

      for (const key of 'bab') await page.clickOn(`set-tab-${key}`);
      expect(await page.evaluate(() => [window.mounts, window.loads])).toEqual([['a', 'b'], 1]);
    },
  );

  test('a sweep across the strip mounts nothing, and neither does resting on a disabled tab', async () => {
    await show();
    // A driver cannot promise to move faster than the hook's delay, so the page sends the sweep.
    await page.evaluate(async () => {
      for (const tab of document.querySelectorAll('[role=tab]')) {
        for (const type of ['pointerover', 'pointermove', 'pointerout']) {
          tab.dispatchEvent(new PointerEvent(type, { bubbles: true, pointerType: 'mouse' }));
          if (type === 'pointermove') await new Promise((done) => setTimeout(done, 20));
        }
      }
    });
    await page.hoverOver('set-tab-d');
    await pause();
    expect(await page.evaluate(() => [window.mounts, window.loads])).toEqual([['a'], 0]);
  });

  test('a press of a finger mounts the panel before the tab is selected', async () => {
    await show();
    await page.evaluate(() => {
      const press = new PointerEvent('pointerdown', { bubbles: true, pointerType: 'touch' });
      document.getElementById('set-tab-c').dispatchEvent(press);
    });
    await expectMounts(['a', 'c']);
    expect(await page.evaluate(() => document.getElementById('set-panel-c').hidden)).toBe(true);
  });

  test('focus mounts the panel under manual activation', async () => {
    await show({ activation: 'manual' });
    await page.clickOn('set-tab-a');
    await page.press('End');
    await expectMounts(['a', 'e']);
    expect(await page.evaluate(() => document.activeElement.id)).toBe('set-tab-e');
  });

  test("after its visit, a preloaded panel has the set's lifetime again", async () => {
    await show({ lifetime: 'active' });
    await page.hoverOver('set-tab-c');
    await expectMounts(['a', 'c']);
    await page.clickOn('set-tab-c');
    await page.press('End');
    await expect.poll(() => page.evaluate(() => !!document.getElementById('field-c'))).toBe(false);
  });
});
