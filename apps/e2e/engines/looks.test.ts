// The stylesheet, by geometry. Set SCREENSHOTS to a folder to get a picture of each look.
import { writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { engines, pageIn } from './helpers.ts';

const looks = ['underline', 'pill', 'segmented', 'card'];

/** In the page: what is wrong with each strip, by the title of its set. */
function findStripFaults() {
  return [...document.querySelectorAll('[data-tabs=list]')].flatMap((list) => {
    const tab = list.querySelector('[aria-selected=true]');
    if (list.closest('[hidden]')) return [];
    const tabs = [...list.children];
    const [box, strip] = [tab, list].map((each) => each.getBoundingClientRect());
    const isVertical = list.getAttribute('aria-orientation') === 'vertical';
    const [start, end] = isVertical ? ['top', 'bottom'] : ['left', 'right'];
    const boxes = tabs.map((each) => each.getBoundingClientRect());
    const length =
      Math.max(...boxes.map((each) => each[end])) - Math.min(...boxes.map((each) => each[start]));
    const [content, view] = isVertical
      ? [list.scrollHeight, list.clientHeight]
      : [list.scrollWidth, list.clientWidth];
    const mark = getComputedStyle(list, '::after');
    const slides = mark.content !== 'none' && mark.position === 'absolute';
    const markError = Math.max(
      Math.abs(parseFloat(mark.left) - (box.left - strip.left - list.clientLeft + list.scrollLeft)),
      Math.abs(parseFloat(mark.top) - tab.offsetTop),
    );
    const borders = (each) =>
      ['Top', 'Right', 'Bottom', 'Left']
        .map((side) => getComputedStyle(each)[`border${side}Color`])
        .join();
    const faults = {
      'the selected tab is cut':
        box.left < strip.left - 1.5 ||
        box.right > strip.right + 1.5 ||
        box.top < strip.top - 1.5 ||
        box.bottom > strip.bottom + 1.5,
      'the mark is elsewhere': slides && !(markError < 1.5),
      'the selected tab has no border of its own':
        borders(tab) === borders(tabs.find((each) => each !== tab)),
      'it overflows its set': list.offsetHeight > list.parentElement.offsetHeight,
      'a label is cut': tabs.some((each) => each.scrollWidth > each.clientWidth + 1),
      'it scrolls past its tabs': content > (length < view ? view : length + 10),
      'it scrolls across': isVertical
        ? list.scrollWidth > list.clientWidth
        : list.scrollHeight > list.clientHeight,
    };
    return Object.keys(faults)
      .filter((name) => faults[name])
      .map((name) => `${list.parentElement.title}: ${name}`);
  });
}

/** In the page: the same for the layout of one set. */
function findLayoutFaults([place, props]) {
  const frame = document.getElementById('frame');
  const list = document.querySelector('#set > [data-tabs=list]');
  const panel = document.querySelector('#set > * > [role=tabpanel]:not([hidden])');
  const field = panel.querySelector('input');
  const nested = panel.querySelector('.nested');
  const fills = props['data-height'] === 'fill';
  field.focus({ preventScroll: true });
  const { outlineWidth, outlineOffset } = getComputedStyle(field);
  const ring = parseFloat(outlineWidth) + parseFloat(outlineOffset);
  const clips = [panel, panel.parentElement].filter(
    (each) => getComputedStyle(each).overflowX !== 'visible',
  );
  const faults = {
    'the frame scrolls sideways': frame.scrollWidth > frame.clientWidth,
    'the frame scrolls': fills && frame.scrollHeight > frame.clientHeight,
    'the panel does not scroll':
      fills && !(panel.clientHeight > 100 && panel.scrollHeight > panel.clientHeight),
    'a ring is clipped': clips.some(
      (each) => field.getBoundingClientRect().left - ring < each.getBoundingClientRect().left,
    ),
    'a nested set has the layout':
      nested &&
      (getComputedStyle(nested).display !== 'block' ||
        nested.querySelector('[role=tab]').offsetWidth > 100),
  };
  if (place === 'sticky' && !fills && !props['data-strip'] && !props.orientation) {
    frame.scrollTop = 150;
    const { left, top } = list.getBoundingClientRect();
    faults['the panel covers the strip'] = !list.contains(
      document.elementFromPoint(left + 10, top + 10),
    );
    frame.scrollTop = 0;
  }
  return Object.keys(faults).filter((name) => faults[name]);
}

/** In the page: what is wrong with each label. */
function findLabelFaults() {
  const tab = (key) => document.getElementById(`set-tab-${key}`);
  const textBoxes = (key) => {
    const walker = document.createTreeWalker(tab(key), NodeFilter.SHOW_TEXT);
    const boxes = [];
    while (walker.nextNode()) {
      const range = document.createRange();
      range.selectNode(walker.currentNode);
      if (walker.currentNode.data !== '×') boxes.push(range.getBoundingClientRect());
    }
    return boxes;
  };
  const faults = [];
  for (const key of ['markup', 'iconMarkup']) {
    const [before, inner, after] = textBoxes(key);
    if (inner.left - before.right > 1 || after.left - inner.right > 1)
      faults.push(`${key} is spaced out`);
  }
  for (const key of ['icon', 'iconMarkup', 'shortIcon']) {
    const icon = tab(key).querySelector('svg').getBoundingClientRect();
    if (textBoxes(key)[0].left - icon.right < 4 || icon.width < 12)
      faults.push(`${key} has no gap`);
  }
  for (const key of ['short', 'shortMarkup', 'shortIcon']) {
    const box = tab(key).getBoundingClientRect();
    const holder = tab(key).querySelector('span:not([data-tabs])') ?? tab(key);
    const { display, textOverflow } = getComputedStyle(holder);
    if (textBoxes(key)[0].left < box.left) faults.push(`${key} has lost its start`);
    if (display !== 'block' || textOverflow !== 'ellipsis') faults.push(`${key} has no ellipsis`);
    if (tab(key).querySelector('[data-tabs=close]')?.getBoundingClientRect().right > box.right)
      faults.push(`${key} has lost its ×`);
  }
  return faults;
}

const layouts = [
  { 'data-height': 'fill' },
  { 'data-height': 'fill', orientation: 'vertical', 'data-motion': 'slide' },
  { 'data-height': 'fill', 'data-strip': 'end' },
  { 'data-strip': 'end' },
  { 'data-justify': 'stretch' },
  { 'data-justify': 'center', 'data-look': 'card' },
  { 'data-motion': 'fade' },
  { 'data-motion': 'slide' },
];
const places = [
  ['dialog', {}],
  ['sticky', {}],
  ['nested', {}],
  ['box', { findInPage: true }],
  ['dialog', { cachePanels: true }],
];

// Only Chromium can be told to force colours or to have a touch screen.
const devices = engines.flatMap((engine) => [
  [engine, {}],
  ...(engine === 'chromium'
    ? [
        [engine, { forcedColors: 'active' }],
        [engine, { hasTouch: true }],
      ]
    : []),
]);

describe.each(devices)('%s with %j', (engine, device) => {
  const page = pageIn(engine, {}, device);
  const isPlain = !Object.keys(device).length;
  beforeAll(() => page.open('stylesheet'));

  async function photograph(name) {
    const file = [engine, ...Object.keys(device), name].join('-');
    if (process.env.SCREENSHOTS)
      writeFileSync(`${process.env.SCREENSHOTS}/${file}.png`, await page.screenshot());
  }

  test.each(looks)(
    'the look %s holds on every side, in both directions, with room and without',
    async (look) => {
      await page.show({ scene: 'Looks', look });
      const atFirst = await page.evaluate(findStripFaults);
      await page.show({ scene: 'Looks', look, last: true, keep: true });
      await photograph(look);
      expect([...atFirst, ...(await page.evaluate(findStripFaults))]).toEqual([]);
    },
  );

  test('when tabs arrive late, the mark appears in place', async () => {
    await page.show({ scene: 'Looks', look: 'pill', count: 0 });
    await page.evaluate(() => {
      window.slides = [];
      document.ontransitionrun = (event) =>
        event.pseudoElement && window.slides.push(event.propertyName);
    });
    await page.show({ scene: 'Looks', look: 'pill', count: 2, keep: true });
    expect(await page.evaluate(() => window.slides)).toEqual([]);
  });

  test.each([true, false])('labels are whole, with closable %s', async (closable) => {
    await page.show({ scene: 'Labels', closable });
    await photograph(`labels-${closable}`);
    expect(await page.evaluate(findLabelFaults)).toEqual([]);
  });

  test.each(
    layouts.flatMap((layout) =>
      (isPlain ? places : places.slice(0, 1)).map(([place, props]) => [
        place,
        { ...layout, ...props },
      ]),
    ),
  )('in a %s, %j holds through a switch', async (place, props) => {
    const show = (activeKey, keep) =>
      page.show({ scene: 'Layout', place, activeKey, keep, ...props });
    await show('One');
    const offset = await page.evaluate(() => {
      const panel = document.getElementById('set-panel-One');
      panel.scrollTop = 100;
      return panel.scrollTop;
    });
    await show('Three', true);
    expect([
      ...(await page.evaluate(findStripFaults)),
      ...(await page.evaluate(findLayoutFaults, [place, props])),
    ]).toEqual([]);
    if (place === 'dialog' && offset) await photograph(`dialog-${Object.values(props).join('-')}`);
    await show('One', true);
    expect(await page.evaluate(() => document.getElementById('set-panel-One').scrollTop)).toBe(
      offset,
    );
  });
});
