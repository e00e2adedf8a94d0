import { render, screen, waitFor } from '@testing-library/react';
import { createPortal } from 'react-dom';
import { PanelList, TabList, TabPairs } from 'tabs-panels';
import { ScrollableTabList } from 'tabs-panels/extras';
import 'tabs-panels/styles.css';
import { describe, expect, onTestFinished, test } from 'vitest';
import { catchUncaught, pairsOf, tab } from '../helpers';
import { painted, user } from './user';

const many = pairsOf('a b c d e f g h i j k l m n o p');
const part = (name) => document.querySelector(`[data-tabs=${name}]`);

function inView(name) {
  const [box, strip] = [tab(name), screen.getByRole('tablist')].map((each) =>
    each.getBoundingClientRect(),
  );
  return (
    box.left > strip.left - 1 &&
    box.right < strip.right + 1 &&
    box.top > strip.top - 1 &&
    box.bottom < strip.bottom + 1
  );
}

describe.each([
  ['left to right', {}],
  ['right to left', { dir: 'rtl' }],
  ['vertical', { orientation: 'vertical' }],
  ['scaled', { style: { scale: 0.5 } }],
])('%s', (_, { style, ...layout }) => {
  const Strip = (props) => (
    <TabPairs pairs={many} style={{ width: 240, height: 240, ...style }} {...layout} {...props} />
  );
  const withButtons = (
    <>
      <ScrollableTabList />
      <PanelList />
    </>
  );

  test.each([
    ['', undefined],
    [' between its buttons', withButtons],
  ])(
    'the selected tab is scrolled into the strip%s, and the page stays',
    async (_how, children) => {
      const page = (key) => (
        <div style={{ paddingBlock: 2000 }}>
          <Strip activeKey={key}>{children}</Strip>
        </div>
      );
      const { rerender } = render(page('n'));
      await painted();
      await painted();
      expect([inView('a'), inView('n')]).toEqual([false, true]);
      rerender(page('b'));
      await painted();
      expect(inView('b')).toBe(true);
      expect([scrollX, scrollY]).toEqual([0, 0]);
    },
  );

  test('buttons appear only when needed, scroll both ways, and stop at the ends', async () => {
    const { rerender } = render(<Strip pairs={many.slice(0, 2)}>{withButtons}</Strip>);
    await painted();
    expect(part('scroll-forward')).toBeNull();

    rerender(<Strip pairs={many.slice(0, 7)}>{withButtons}</Strip>);
    await waitFor(() => expect(part('scroll-back')).toBeDisabled());
    for (const [button, end] of [
      ['scroll-forward', 'g'],
      ['scroll-back', 'a'],
    ]) {
      await waitFor(
        async () => {
          await user.click(part(button), { force: true });
          expect(part(button)).toBeDisabled();
        },
        { timeout: 10_000, interval: 400 },
      );
      expect(inView(end)).toBe(true);
    }

    rerender(<Strip pairs={many.slice(0, 2)}>{withButtons}</Strip>);
    await waitFor(() => expect(part('scroll-forward')).toBeNull());
  });
});

test('the buttons are there, and the tab in view, by the first frame', async () => {
  render(
    <TabPairs pairs={many} defaultActiveKey="p" style={{ width: 200 }}>
      <ScrollableTabList />
      <PanelList />
    </TabPairs>,
  );
  expect(part('scroll-back')).toBeVisible();
  // Observers report in the order of their creation, just before a paint.
  const atFirstPaint = await new Promise((resolve) => {
    const observer = new ResizeObserver(() => {
      resolve(inView('p'));
      observer.disconnect();
    });
    observer.observe(tab('p'));
  });
  await painted();
  expect(atFirstPaint).toBe(true);
});

test('choosing a tab that is in view does not move the strip', async () => {
  render(<TabPairs pairs={many} style={{ width: 200 }} />);
  await painted();
  await user.click(tab('c'));
  await painted();
  expect(screen.getByRole('tablist').scrollLeft).toBe(0);
});

test("a render that changes nothing leaves the user's scrolling alone", async () => {
  const set = () => <TabPairs pairs={[...many]} style={{ width: 200 }} />;
  const { rerender } = render(set());
  await painted();
  screen.getByRole('tablist').scrollLeft = 150;
  rerender(set());
  await painted();
  expect(screen.getByRole('tablist').scrollLeft).toBe(150);
});

test('a limit on the list itself brings the buttons too', async () => {
  render(
    <TabPairs pairs={many}>
      <ScrollableTabList style={{ maxWidth: 200 }} />
      <PanelList />
    </TabPairs>,
  );
  await waitFor(() => expect(part('scroll-forward')).toBeEnabled());
});

test('a set that goes away with its iframe leaves no observer behind', async () => {
  const uncaught = catchUncaught(onTestFinished);
  const frame = document.body.appendChild(document.createElement('iframe'));
  const { unmount } = render(
    createPortal(<TabPairs pairs={many} activeKey="p" />, frame.contentDocument.body),
  );
  await painted();
  unmount();
  frame.remove();
  await painted();
  expect(uncaught).toEqual([]);
});

describe.each([{}, { dir: 'rtl' }, { orientation: 'vertical' }])('with %j', (layout) => {
  const set = (pairs, props) => (
    <TabPairs pairs={pairs} style={{ width: 210, height: 210 }} {...layout} {...props} />
  );
  const longer = [...pairsOf('x y'), ...many];

  test('a tab that manual arrows focus is whole in the strip', async () => {
    render(set(many, { activation: 'manual' }));
    await user.click(tab('a'));
    const arrow = layout.orientation ? 'Down' : layout.dir ? 'Left' : 'Right';
    for (const name of 'bcdefg') {
      await user.keyboard(`{Arrow${arrow}}`);
      await painted();
      expect(inView(name)).toBe(true);
    }
  });

  test('tabs that come before the selected one do not push it out', async () => {
    const { rerender } = render(set(many, { activeKey: 'h' }));
    await painted();
    rerender(set(longer, { activeKey: 'h' }));
    await painted();
    expect(inView('h')).toBe(true);
  });

  test('the selected tab is not scrolled back into view once the user has scrolled away', async () => {
    const { rerender } = render(set(many, { activeKey: 'n' }));
    await painted();
    screen.getByRole('tablist').scrollTo(0, 0);
    rerender(set(longer, { activeKey: 'n' }));
    await painted();
    expect(inView('n')).toBe(false);
  });
});

test.each(['ltr', 'rtl'])(
  '%s: a wheel scrolls the strip, and the page at its ends',
  async (dir) => {
    onTestFinished(() => scrollTo(0, 0));
    render(
      <TabPairs
        pairs={many.slice(0, 8)}
        dir={dir}
        style={{ width: 240, paddingBlock: '200px 2000px' }}
      >
        <ScrollableTabList />
        <PanelList />
      </TabPairs>,
    );
    await painted();
    const list = screen.getByRole('tablist');
    await user.wheel(list, { delta: { y: 400 } });
    await waitFor(() => expect(inView('h')).toBe(true));
    expect(scrollY).toBe(0);
    // Chromium keeps a run of turns with whatever took the first.
    await waitFor(
      async () => {
        await user.wheel(list, { delta: { y: 20 } });
        expect(scrollY).toBeGreaterThan(0);
      },
      { timeout: 5000, interval: 600 },
    );
  },
);

describe.each([{}, { dir: 'rtl' }, { orientation: 'vertical' }])('in %j', (layout) => {
  const [start, end] = layout.orientation
    ? ['top', 'bottom']
    : layout.dir
      ? ['right', 'left']
      : ['left', 'right'];
  const set = (key, style, pairs = many) => (
    <TabPairs pairs={pairs} activeKey={key} style={{ width: 240, height: 240 }} {...layout}>
      <TabList style={style} />
      <PanelList />
    </TabPairs>
  );
  const gapAt = (side, name) =>
    Math.abs(tab(name).getBoundingClientRect()[side] - part('list').getBoundingClientRect()[side]);

  test.each(['50%', 'calc(60% - 10px)'])(
    'a scroll-padding of %s centres the tab',
    async (scrollPadding) => {
      const { rerender } = render(set('a', { scrollPadding }));
      for (const key of 'hf') {
        rerender(set(key, { scrollPadding }));
        await painted();
        expect(Math.abs(gapAt(start, key) - gapAt(end, key))).toBeLessThan(3);
      }
    },
  );

  test('a small scroll-padding is kept clear of the selected tab', async () => {
    render(set('k', { scrollPadding: 30 }));
    await painted();
    expect(gapAt(end, 'k')).toBeCloseTo(30, -0.5);
  });

  test('a tab that is longer than the strip shows its start', async () => {
    const style = layout.orientation ? { height: 400 } : { width: 400 };
    render(
      set(
        'k',
        {},
        many.map((pair) => ({ ...pair, tabProps: { style } })),
      ),
    );
    await painted();
    expect(gapAt(start, 'k')).toBeLessThan(1);
  });
});

test.each([true, false])(
  'a badge that sticks out of a tab shows if the strip has padding: %s',
  (hasPadding) => {
    const badge = (
      <i title="New" style={{ position: 'absolute', marginTop: -44, width: 10, height: 10 }} />
    );
    render(
      <TabPairs pairs={[{ label: <>a{badge}</>, panel: 1 }]} style={{ marginTop: 40 }}>
        <TabList style={hasPadding ? { paddingTop: 8 } : undefined} />
        <PanelList />
      </TabPairs>,
    );
    const { left, top } = screen.getByTitle('New').getBoundingClientRect();
    expect(document.elementFromPoint(left + 5, top + 1) === screen.getByTitle('New')).toBe(
      hasPadding,
    );
  },
);

test.each([
  [{}, { orientation: 'vertical' }],
  [{ orientation: 'vertical' }, {}],
  [{}, { 'data-look': 'pill' }],
  [{ 'data-look': 'pill' }, { 'data-look': 'card' }],
  [{ 'data-look': 'segmented' }, { 'data-look': 'pill' }],
  [{}, { dir: 'rtl' }],
])('the last tab stays in view from %j to %j', async (before, after) => {
  const set = (props) => (
    <TabPairs pairs={many} activeKey="p" style={{ width: 240, height: 240 }} {...props} />
  );
  const { rerender } = render(set(before));
  await painted();
  rerender(set(after));
  await painted();
  expect(inView('p')).toBe(true);
});
