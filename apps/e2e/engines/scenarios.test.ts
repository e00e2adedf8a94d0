import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { translate } from '../../../packages/tabs-panels/test/translate.ts';
import { launchEngine } from '../support/launchEngine.ts';
import { engines } from './helpers.ts';

/** In the page: what a user would see, by the text of each thing. */
function look() {
  const textOf = (element) => (element.labels?.[0] ?? element).textContent.replace('×', '').trim();
  const shown = (selector) =>
    [...document.querySelectorAll(selector)].filter((each) => !each.closest('[hidden]'));
  const isInStrip = (tab) => {
    const [box, strip] = [tab, tab.closest('[role=tablist]')].map((each) =>
      each.getBoundingClientRect(),
    );
    return (
      box.left > strip.left - 2 &&
      box.right < strip.right + 2 &&
      box.top > strip.top - 2 &&
      box.bottom < strip.bottom + 2
    );
  };
  const focused = document.activeElement;
  return {
    tabs: shown('[role=tab]').map(textOf),
    selected: shown('[role=tab][aria-selected=true]').map(textOf),
    inStrip: shown('[role=tab]').filter(isInStrip).map(textOf),
    focus: focused.matches('[role=tab], input, button')
      ? textOf(focused)
      : focused.getAttribute('role'),
    buttons: shown('[data-tabs^=scroll-]:enabled').map((each) => each.dataset.tabs),
    status: shown('output').map(textOf).join(),
    pageScroll: scrollY,
  };
}

/** In the page: the centre of the first `selector` that starts with `text`, or of a part of it. */
function centre([selector, text, part]) {
  const element = [...document.querySelectorAll(selector)].find((each) =>
    each.textContent.trim().startsWith(text),
  );
  const box = (part ? element.querySelector(part) : element).getBoundingClientRect();
  return [Math.round(box.left + box.width / 2), Math.round(box.top + box.height / 2)];
}

/** In the page: how far the visible mark is from the selected tab, in pixels. */
function markError() {
  const tab = document.querySelector('[role=tab][aria-selected=true]');
  if (getComputedStyle(tab).borderBottomColor === 'rgba(0, 0, 0, 0)') return 1000;
  if (!CSS.supports('anchor-scope: all')) return 0;
  const { left, width } = getComputedStyle(tab.parentElement, '::after');
  return (
    Math.abs(parseFloat(left) - tab.offsetLeft) + Math.abs(parseFloat(width) - tab.offsetWidth)
  );
}

/** In the page: translates its text, and whatever text comes later. */
function keepTranslating(source) {
  // oxlint-disable-next-line typescript/no-implied-eval -- only source can cross into the page
  const run = new Function(`(${source})()`);
  new MutationObserver(run).observe(document.body, { childList: true, subtree: true });
  run();
}

const runs = engines.map((engine) => [engine, 'as written']);
if (runs.some(([engine]) => engine === 'chromium')) runs.push(['chromium', 'translated']);

describe.each(runs)('%s, on a page %s', (engine, text) => {
  let browser;
  beforeAll(async () => void (browser = await launchEngine(engine)));
  afterAll(() => browser?.close());

  const expectPage = (expected) =>
    expect.poll(() => browser.evaluate(look)).toMatchObject(expected);
  const expectOn = (name) => expectPage({ selected: [name], focus: name });
  async function open(story, globals = '') {
    await browser.goto(`${inject('showcase')}iframe.html?id=${story}&globals=${globals}`);
    await expectPage({ tabs: expect.arrayContaining([expect.any(String)]) });
    await browser.evaluate(() => document.fonts.ready.then(() => null));
    if (text === 'translated') await browser.evaluate(keepTranslating, `${translate}`);
  }
  async function click(selector, label = '', { part, button = 'left' } = {}) {
    await browser.click(...(await browser.evaluate(centre, [selector, label, part])), button);
  }
  const clickTab = (name, options) => click('[role=tab]', name, options);
  async function press(...keys) {
    for (const key of keys) await browser.press(key);
  }

  describe('keyboard', () => {
    test.each([
      ['api--from-data', 'ArrowRight', 'ArrowLeft'],
      ['styling--right-to-left', 'ArrowLeft', 'ArrowRight'],
    ])('%s: arrows, Home and End', async (story, forward, back) => {
      await open(story);
      await clickTab('Visits');
      for (const [key, name] of [
        [forward, 'Sign-ups'],
        ['End', 'Refunds'],
        [forward, 'Visits'],
        [back, 'Refunds'],
        ['Home', 'Visits'],
      ]) {
        await press(key);
        await expectOn(name);
      }
    });

    test('a vertical list takes Down and not Right', async () => {
      await open('styling--vertical');
      await clickTab('Profile');
      await press('ArrowRight', 'ArrowDown');
      await expectOn('Billing');
    });

    test('a disabled tab is passed over, through tooltips', async () => {
      await open('api--third-party-tooltip');
      await clickTab('Profile');
      await press('ArrowRight');
      await expectOn('Billing');
    });

    test.each(['Enter', 'Space'])('manual activation waits for %s', async (key) => {
      await open('api--manual-activation');
      await clickTab('Visits');
      await press('ArrowRight');
      await expectPage({ selected: ['Visits'], focus: 'Sign-ups' });
      await press(key);
      await expectOn('Sign-ups');
    });
  });

  describe('focus', () => {
    test('a click focuses, Tab leaves in one press, and Shift+Tab returns', async () => {
      await open('api--manual-activation');
      await clickTab('Orders');
      await expectOn('Orders');
      await press('Home', 'Tab');
      await expectPage({ focus: 'tabpanel' });
      await browser.press('Tab', 'Shift');
      await expectOn('Orders');
    });

    test('a router link takes focus on click, and activates by hand', async () => {
      await open('urls--react-router');
      await clickTab('Waiting');
      await expectOn('Waiting');
      await press('ArrowRight');
      await expectPage({ selected: ['Waiting'], focus: 'Solved' });
      await press('Enter');
      await expectOn('Solved');
      await click('[aria-label=Back]');
      await expectPage({ selected: ['Waiting'] });
    });
  });

  describe('forms and search', () => {
    test('submitting opens each first invalid field, through a nested set', async () => {
      await open('forms--form-validation');
      await click('button', 'Place order');
      await expectPage({ selected: ['Address', 'Invoice'], focus: 'Invoice postcode' });
      await browser.type('20095');
      await press('Enter');
      await expectPage({ selected: ['Payment'], focus: 'Purchase order number' });
      await browser.type('77');
      await press('Enter');
      await expectPage({ status: 'Order placed.' });
    });

    test('react-hook-form marks the tabs and focuses the first error', async () => {
      await open('recipes--hook-form');
      await click('button', 'Deploy');
      await expectPage({
        tabs: ['Project', 'Source 2 errors', 'Hosting 1 error'],
        selected: ['Source 2 errors'],
        focus: 'Repository',
      });
    });

    test('an anchor opens its tab every time', async () => {
      await open('find-and-print--search-and-print');
      for (const other of ['Care', 'Use']) {
        await click('a', 'the warranty');
        await expectPage({ selected: ['Support'] });
        await clickTab(other);
        await expectOn(other);
      }
    });
  });

  describe('closing', () => {
    test('by Delete, with focus on the following tab and then the preceding', async () => {
      await open('closing--closable-tabs');
      await clickTab('Orders');
      await press('Delete');
      await expectOn('Refunds');
      await press('Delete');
      await expectOn('Sign-ups');
    });

    test.each([{ button: 'middle' }, { part: '[data-tabs=close]' }])(
      'by %j, without selecting',
      async (how) => {
        await open('closing--closable-tabs');
        await clickTab('Orders', how);
        await expectPage({
          tabs: ['Visits', 'Sign-ups', 'Refunds'],
          selected: ['Visits'],
          focus: 'Refunds',
        });
      },
    );
  });

  describe('overflow', () => {
    test.each([
      ['scroll-buttons', ''],
      ['scroll-buttons', 'direction:rtl'],
      ['vertical-scroll-buttons', ''],
    ])('%s %s: the selection is in the strip, and a button scrolls', async (story, globals) => {
      await open(`closing--${story}`, globals);
      await expectPage({
        inStrip: expect.arrayContaining(['October']),
        buttons: expect.arrayContaining(['scroll-back']),
        pageScroll: 0,
      });
      await clickTab('October');
      await press('Home');
      await expectPage({
        inStrip: expect.arrayContaining(['January']),
        buttons: ['scroll-forward'],
      });
      await click('[data-tabs=scroll-forward]');
      await expectPage({
        inStrip: expect.not.arrayContaining(['January', 'February']),
        focus: 'January',
      });
    });

    test('the mark, sliding or plain, is on the selected tab of a scrolled strip', async () => {
      await open('closing--scroll-buttons');
      await expectPage({ inStrip: expect.arrayContaining(['October']) });
      await clickTab('October');
      await press('End');
      await expectOn('December');
      await expect.poll(() => browser.evaluate(markError)).toBeLessThan(2);
    });
  });
});
