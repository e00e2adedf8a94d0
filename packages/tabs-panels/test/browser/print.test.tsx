import { act, render, screen } from '@testing-library/react';
import { Suspense, useEffect, useLayoutEffect } from 'react';
import { Tab, TabList, TabsPanels } from 'tabs-panels';
import { PrintablePanelList } from 'tabs-panels/extras';
import { expect, test, vi } from 'vitest';
import { selectedLabels, shownPanels, slow } from '../helpers';
import { user } from './user';

const announce = (type) => act(() => void dispatchEvent(new Event(type)));
const printable = (tabs, panels, props) => (
  <TabsPanels {...{ tabs, panels, ...props }}>
    <TabList />
    <PrintablePanelList />
  </TabsPanels>
);

test.each([
  {},
  { lifetime: 'active' },
  { lifetime: 'paused' },
  { findInPage: true },
  { cachePanels: true },
  { onClose() {} },
])(
  'with %o, every panel prints under its label, and the screen is then as it was',
  async (props) => {
    const icon = <span aria-hidden>★</span>;
    render(printable(['A', <Tab>{icon}B</Tab>], [<input />, ' second'], props));
    await user.fill(screen.getByRole('textbox'), 'kept');

    announce('beforeprint');
    expect(shownPanels()).toEqual(['A', 'B second']);
    announce('afterprint');
    expect(shownPanels()).toEqual(['']);
    expect(selectedLabels()).toEqual(['A']);
    expect(screen.getByRole('textbox')).toHaveValue('kept');
  },
);

test('a nested set that was never visited prints whole', () => {
  render(printable(['A', 'B'], [1, printable(['X', 'Y'], [1, 2])]));
  announce('beforeprint');
  expect(screen.getAllByRole('heading').map((each) => each.textContent)).toEqual([
    'A',
    'B',
    'X',
    'Y',
  ]);
  announce('afterprint');
});

test('a panel that is not ready keeps no other from printing', () => {
  const { Slow } = slow();
  render(<Suspense fallback="Loading">{printable(['A', 'B', 'C'], [1, <Slow />, 3])}</Suspense>);
  announce('beforeprint');
  expect(shownPanels()).toEqual(['A1', 'B', 'C3']);
  announce('afterprint');
});

/** Stands in for the browser's `print`, which has laid the pages out by the time it returns. */
function watchPrinter() {
  const printed = [];
  const printer = vi.spyOn(window, 'print').mockImplementation(() => {
    dispatchEvent(new Event('beforeprint'));
    printed.push(shownPanels());
    dispatchEvent(new Event('afterprint'));
  });
  return { printed, printer };
}

test.each([
  ['an effect', useEffect],
  ['a layout effect', useLayoutEffect],
])('print() from %s has every panel', async (_, useAnyEffect) => {
  const { printed } = watchPrinter();
  function Prints() {
    useAnyEffect(() => window.print(), []);
    return 1;
  }
  await act(async () => render(printable(['A', 'B'], [<Prints />, 2])));
  expect(printed).toEqual([['A1', 'B2']]);
  expect(shownPanels()).toEqual(['1']);
});

test('any other print() is not delayed, and the page gets its own back', async () => {
  const { printed, printer } = watchPrinter();
  const button = <button onClick={() => (window.print(), printed.push('returned'))}>Print</button>;
  const { unmount } = render(printable(['A', 'B'], [button, 2]));
  await user.click(screen.getByText('Print'));
  expect(printed).toEqual([['APrint', 'B2'], 'returned']);
  unmount();
  expect(Reflect.get(window, 'print')).toBe(printer);
});

test.each([undefined, 'grid'])(
  "panels print in the tabs' order, in a box of display %s",
  (display) => {
    const set = (tabs) => (
      <TabsPanels tabs={tabs} panels={{ A: 1, B: 2, C: 3 }}>
        <TabList />
        <PrintablePanelList style={{ display }} />
      </TabsPanels>
    );
    render(set(['A', 'B', 'C'])).rerender(set(['C', 'A', 'B']));
    announce('beforeprint');
    const headings = screen.getAllByRole('heading').sort((a, b) => a.offsetTop - b.offsetTop);
    expect(headings.map((each) => each.textContent)).toEqual(['C', 'A', 'B']);
    announce('afterprint');
    expect(screen.getByRole('tabpanel').parentElement.style.display).toBe(display ?? '');
  },
);

test('a field that is mounted for the print takes no focus', async () => {
  // oxlint-disable-next-line jsx-a11y/no-autofocus -- the hazard under test
  render(printable(['A', 'B'], [<input />, <input autoFocus />]));
  const field = screen.getByRole('textbox');
  await user.click(field);
  announce('beforeprint');
  announce('afterprint');
  expect(field).toHaveFocus();
  await user.click(screen.getByText('B'));
  expect(screen.getByRole('textbox')).toHaveFocus();
});

test.each([
  ['always', ['A1', 'B2'], 'returned'],
  ['visited', 'returned', ['A1', 'B2']],
])(
  'under the lifetime %s, print() from an effect waits only to mount a panel',
  async (lifetime, ...order) => {
    const { printed } = watchPrinter();
    function Prints() {
      useEffect(() => void (window.print(), printed.push('returned')), []);
      return 1;
    }
    await act(async () => render(printable(['A', 'B'], [<Prints />, 2], { lifetime })));
    expect(printed).toEqual(order);
    expect(shownPanels()).toEqual(['1']);
    expect(screen.queryByRole('heading', { hidden: true })).toBeNull();
  },
);

test.each([true, false])(
  'a title that is put back on afterprint (%s) is there for a delayed print',
  async (waits) => {
    const titles = [];
    const original = document.title;
    vi.spyOn(window, 'print').mockImplementation(() => {
      titles.push(document.title);
      dispatchEvent(new Event('afterprint'));
    });
    function Prints() {
      useEffect(() => {
        const restore = () => void (document.title = original);
        document.title = 'Invoice';
        if (waits) addEventListener('afterprint', restore, { once: true });
        window.print();
        if (!waits) restore();
      }, []);
      return 1;
    }
    await act(async () => render(printable(['A', 'B'], [<Prints />, 2])));
    expect([...titles, document.title]).toEqual([waits ? 'Invoice' : original, original]);
  },
);

test('no panel is inert in the print, which would leave it out of a tagged PDF', () => {
  render(printable(['A', 'B'], [1, 2]));
  announce('beforeprint');
  expect(screen.getAllByRole('tabpanel').map(({ inert }) => inert)).toEqual([false, false]);
  announce('afterprint');
});
