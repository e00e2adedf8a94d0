import { describe, expect, test } from 'vitest';
import { fromRoot } from 'tooling/fromRoot';
import { engines, pageIn } from './helpers.ts';

const react18 = {
  find: /^(react|react-dom)(\/.*)?$/,
  replacement: `${fromRoot('apps/compat/node_modules')}/$1$2`,
};
// The whole suite runs under a policy that refuses inline styles.
const preview = { headers: { 'Content-Security-Policy': "style-src 'self'" } };

/** In the page. */
function look() {
  const box = (id) => document.getElementById(id).getBoundingClientRect();
  const canFocus = (field) => (
    field.focus({ preventScroll: true }),
    document.activeElement === field
  );
  const canFind = (name) => (
    getSelection().removeAllRanges(),
    window.find(`needle-${name}`, true, false, true)
  );
  const shown = document.querySelector('#set > * > [role=tabpanel]:not([hidden])');
  const panels = shown.parentElement;
  const page = document.documentElement;
  return {
    shown: shown.id,
    spareRoom: Math.round(
      panels.offsetHeight - parseFloat(getComputedStyle(panels).paddingTop) - box(shown.id).height,
    ),
    pageScrolls: page.scrollHeight > page.clientHeight || page.scrollWidth > page.clientWidth,
    focusable: [...document.querySelectorAll('#set input')]
      .filter(canFocus)
      .map((field) => field.getAttribute('aria-label')),
    findable: ['a', 'b', 'c', 'x', 'y'].filter(canFind),
  };
}

describe.each(
  engines.flatMap((engine) => [
    [engine, 19],
    [engine, 18],
  ]),
)('cachePanels in %s, on React %i', (engine, react) => {
  const page = pageIn(engine, { preview, resolve: { alias: react === 18 ? [react18] : [] } });
  const show = (props) => page.show({ scene: 'Cached', ...props });
  const select = (name) => page.clickOn(`set-tab-${name}`);
  const read = (id, name) =>
    page.evaluate(([each, property]) => document.getElementById(each)?.[property], [id, name]);

  test.each([
    [[], {}],
    [[], { box: 'flex', lifetime: 'always' }],
    [['reset'], { box: 'grid', panelProps: { style: { display: 'flex', padding: 10 } } }],
    [['stylesheet'], { 'data-motion': 'slide' }],
    [['stylesheet', 'reset'], { hydrate: true }],
  ])(
    'with %j and %j, a hidden panel keeps its size and scroll, and is out of the way',
    async (sheets, props) => {
      await page.open(...sheets);
      await page.evaluate(() =>
        addEventListener('securitypolicyviolation', () => (window.wasRefused = true)),
      );
      await show(props);
      await page.evaluate(() => void (document.getElementById('scroller-a').scrollTop = 200));
      const width = await read('content-a', 'offsetWidth');
      await select('b');
      expect(await page.evaluate(look)).toEqual({
        shown: 'set-panel-b',
        spareRoom: 0,
        pageScrolls: false,
        focusable: ['b'],
        findable: ['b'],
      });
      expect(await read('content-a', 'offsetWidth')).toBe(width);

      await select('b');
      for (let press = 0; press < 3; press++) await page.press('Tab');
      expect(await page.evaluate(() => document.activeElement.id)).toBe('after');
      await select('a');
      expect(await read('scroller-a', 'scrollTop')).toBe(200);
      expect(
        await page.evaluate(() => [Math.min(...window.widths) > 0, !window.wasRefused]),
      ).toEqual([true, true]);
    },
  );

  test.each(['visited', 'active', 'always', 'paused'])(
    'a %s panel in a nested set is current when it shows',
    async (lifetime) => {
      await page.open('stylesheet');
      await show({ lifetime, isNested: true });
      await page.clickOn('inner-tab-y');
      await select('b');
      expect(await page.evaluate(look)).toMatchObject({
        focusable: ['b'],
        findable: ['b'],
        spareRoom: 0,
      });
      await page.clickOn('search');
      await page.type('new');
      await select('a');
      const inner = lifetime === 'active' ? 'x' : 'y';
      expect(await read(`query-${inner}`, 'textContent')).toBe('new');
      expect(await page.evaluate(look)).toMatchObject({ focusable: [inner], findable: [inner] });
    },
  );

  test.each([false, true])(
    'server HTML whose panels have a class with a display shows one, with cachePanels %s',
    async (cachePanels) => {
      const countShown = () =>
        [...document.querySelectorAll('[role=tabpanel]')].filter((panel) =>
          panel.checkVisibility({ visibilityProperty: true }),
        ).length;
      await page.open('utilities');
      await show({
        hydrate: true,
        cachePanels,
        lifetime: 'always',
        panelProps: { className: 'flex' },
      });
      await expect.poll(() => page.evaluate(countShown), { timeout: 3000 }).toBe(1);
      await select('b');
      expect(await page.evaluate(countShown)).toBe(1);
    },
  );

  test('an invalid field opens its panel and takes focus', async () => {
    await page.open('reset');
    await show({ lifetime: 'always', required: 'c' });
    await page.clickOn('after');
    expect(await page.evaluate(() => document.activeElement.getAttribute('aria-label'))).toBe('c');
    expect(await page.evaluate(look)).toMatchObject({
      shown: 'set-panel-c',
      spareRoom: 0,
      focusable: ['c'],
    });
  });

  test('with findInPage, an anchor opens its panel', async () => {
    await page.open('stylesheet');
    await show({ findInPage: true });
    await page.evaluate(() => void (location.hash = 'content-c'));
    await expect.poll(() => read('set-tab-c', 'ariaSelected')).toBe('true');
    expect(
      await page.evaluate(() => document.getElementById('content-c').getBoundingClientRect().top),
    ).toBeGreaterThan(0);
  });

  test('a print has every panel in the flow', async () => {
    await page.open('reset');
    await show({ prints: true });
    await select('b');
    const tops = await page.evaluate(() => {
      dispatchEvent(new Event('beforeprint'));
      const found = ['a', 'b', 'c'].map(
        (name) => document.getElementById(`content-${name}`).getBoundingClientRect().top,
      );
      dispatchEvent(new Event('afterprint'));
      return found;
    });
    expect([tops[0] > 0, tops[1] > tops[0] + 100, tops[2] > tops[1] + 100]).toEqual([
      true,
      true,
      true,
    ]);
    expect(await page.evaluate(look)).toMatchObject({ spareRoom: 0, focusable: ['b'] });
  });
});
