// A set goes by what a wrapper's Tab says, and not by the wrapper.
import { act, fireEvent, render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { lazy, StrictMode, Suspense, useEffect, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { PanelList, Tab, TabList, TabPairs, TabsPanels, useTabs } from 'tabs-panels';
import { expect, test, vi } from 'vitest';
import { selectedLabels, shownPanels, slow, tab } from '../helpers';

const Tooltip = ({ children }) => children;
const Nothing = () => null;
const labels = () => screen.getAllByRole('tab').map((each) => each.textContent);

test.each(['disabled', 'hidden'])("a wrapper's own %s means nothing", (prop) => {
  const wrapped = (
    <Tooltip {...{ [prop]: true }}>
      <Tab>a</Tab>
    </Tooltip>
  );
  const set = <TabsPanels tabs={[wrapped, 'b']} panels={['first', 'second']} />;
  expect(renderToString(set)).toContain('first');
  render(set);
  expect(selectedLabels()).toEqual(['a']);
  expect(tab('a')).not.toHaveAttribute('aria-disabled');
});

test.each([
  ['a Tab', Tab, 'b'],
  ['a wrapper', () => <Tab>a</Tab>, 'a'],
])(
  "a server component's disabled element that proves to be %s selects %s",
  async (_, type, name) => {
    const Sent = lazy(async () => ({ default: type }));
    const onChange = vi.fn();
    const set = (
      <TabsPanels tabs={[<Sent disabled>a</Sent>, 'b']} panels={[1, 2]} onChange={onChange} />
    );
    await act(async () => render(<Suspense>{set}</Suspense>));
    expect(selectedLabels()).toEqual([name]);
    expect(onChange).not.toHaveBeenCalled();
  },
);

test.each([{ disabled: true }, { hidden: true }, { 'aria-disabled': true }])(
  'a first tab that its wrapper gives %j does not keep its panel mounted',
  (props) => {
    const Locked = () => <Tab {...props}>a</Tab>;
    render(<TabsPanels tabs={[<Locked />, 'b']} panels={['secret', 2]} />, { wrapper: StrictMode });
    expect(selectedLabels()).toEqual(['b']);
    expect(screen.queryByText('secret')).toBeNull();
  },
);

test("a tooltip's sibling changes nothing, though activeKey names a tab that is dropped", async () => {
  function Tipped() {
    const [open, setOpen] = useState(false);
    return (
      <>
        <Tab onMouseEnter={() => setOpen(true)}>b</Tab>
        {open && <span>Tip</span>}
      </>
    );
  }
  const onMount = vi.fn();
  const Secret = () => useEffect(() => void onMount(), []);
  const tabs = [{ key: 'a', tab: <Nothing /> }, <Tipped />];
  render(
    <TabsPanels tabs={tabs} panels={[<Secret />, <input />]} activeKey="a" lifetime="active" />,
  );
  onMount.mockClear();
  await user.type(screen.getByRole('textbox'), 'kept');
  await user.hover(tab('b'));
  await act(async () => {});
  expect(screen.getByRole('textbox')).toHaveValue('kept');
  expect(onMount).not.toHaveBeenCalled();
});

function renderSuspending(fallback) {
  const { Slow, load } = slow(null);
  const onChange = vi.fn();
  let show;
  function Wrapper() {
    const [state, setState] = useState('ready');
    useEffect(() => void (show = setState), []);
    return (
      state !== 'gone' && (
        <Suspense fallback={fallback}>
          <Tab>a</Tab>
          {state === 'loading' && <Slow />}
        </Suspense>
      )
    );
  }
  render(<TabsPanels tabs={[<Wrapper />, 'b']} panels={[1, 2]} onChange={onChange} />);
  return {
    onChange,
    load: () => act(async () => load()),
    show: (state) => act(async () => show(state)),
  };
}

test.each([null, 'Loading', <Tab>…</Tab>])(
  'a tab that suspends again is not gone: %#',
  async (fallback) => {
    const { onChange, load, show } = renderSuspending(fallback);
    await show('loading');
    expect(shownPanels()).toEqual(['1']);
    await load();
    expect(selectedLabels()).toEqual(['a']);
    expect(onChange).not.toHaveBeenCalled();
  },
);

test('a suspended tab is gone once its wrapper drops it', async () => {
  const { show } = renderSuspending(null);
  await show('loading');
  await show('gone');
  expect(selectedLabels()).toEqual(['b']);
});

test('a wrapper that goes by its place in keys settles', () => {
  const FirstTwo = ({ name }) => useTabs().keys.indexOf(name) < 2 && <Tab>{name}</Tab>;
  const pairs = ['a', 'b', 'c', 'd'].map((key) => ({
    key,
    tab: <FirstTwo name={key} />,
    panel: key,
  }));
  const Keys = () => <output>{useTabs().keys.join('')}</output>;
  render(
    <TabPairs pairs={pairs}>
      <TabList />
      <PanelList />
      <Keys />
    </TabPairs>,
  );
  expect(labels()).toEqual(['a', 'b']);
  expect(screen.getByRole('status')).toHaveTextContent(/^ab$/);
});

test.each([
  ['shows', (open) => open && <Tab>b</Tab>],
  ['enables', (open) => <Tab disabled={!open}>b</Tab>],
])('when fireEvent %s a wrapped tab, the next click selects it', async (_, tabFor) => {
  function Gated() {
    const [open, setOpen] = useState(false);
    useEffect(() => void (document.body.onclick = () => setOpen(true)), []);
    return tabFor(open);
  }
  render(<TabsPanels tabs={['a', <Gated />]} panels={[1, 2]} />);
  fireEvent.click(document.body);
  document.body.onclick = null;
  fireEvent.click(tab('b'));
  expect(selectedLabels()).toEqual(['b']);
  // An update that came late would now warn.
  await Promise.resolve();
});

test.each([
  ['has a default type', (props) => <button type="button" {...props} />],
  ['has none', (props) => <button {...props} />],
])('a Tab as a button that %s submits no form', async (_, Button) => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <form onSubmit={onSubmit}>
      <TabsPanels tabs={['a', <Tab as={Button}>b</Tab>]} panels={[1, 2]} />
    </form>,
  );
  await user.click(tab('b'));
  expect(selectedLabels()).toEqual(['b']);
  expect(onSubmit).not.toHaveBeenCalled();
});

test.each(['disabled', 'aria-disabled'])(
  'a Tab whose `as` component makes itself %s is skipped',
  async (prop) => {
    const Button = (props) => <button type="button" {...{ [prop]: true }} {...props} />;
    render(<TabsPanels tabs={['a', <Tab as={Button}>b</Tab>, 'c']} panels={[1, 2, 3]} />);
    await user.click(tab('b'));
    expect(selectedLabels()).toEqual(['a']);
    await user.click(tab('a'));
    await user.keyboard('{ArrowRight}');
    expect(selectedLabels()).toEqual(['c']);
  },
);

test('a set observes its list only while an element in it has rendered no Tab', () => {
  const observe = vi.spyOn(MutationObserver.prototype, 'observe');
  const disconnect = vi.spyOn(MutationObserver.prototype, 'disconnect');
  const known = [
    'a',
    { label: <b>b</b> },
    <Tab>c</Tab>,
    <Tooltip>
      <Tab>d</Tab>
    </Tooltip>,
  ];
  const set = (last) => <TabsPanels tabs={[...known, last]} panels={[1, 2, 3, 4, 5]} />;
  const { rerender } = render(set(false));
  expect(observe).not.toHaveBeenCalled();
  rerender(set(<Nothing />));
  rerender(set(false));
  expect([observe.mock.calls.length, disconnect.mock.calls.length]).toEqual([1, 1]);
});

const MyTab = (props) => <Tab {...props} />;

test.each([
  ['passes on disabled', <MyTab disabled>a</MyTab>],
  ['passes on aria-disabled', <MyTab aria-disabled>a</MyTab>],
  ['passes on hidden', <MyTab hidden>a</MyTab>],
  [
    'holds a disabled Tab',
    <Tooltip>
      <span>
        <Tab disabled>a</Tab>
      </span>
    </Tooltip>,
  ],
])('the panel of a first wrapper that %s is never mounted, nor in server HTML', (_, wrapped) => {
  const onMount = vi.fn();
  const Secret = () => (useEffect(() => void onMount(), []), 'secret');
  const set = <TabsPanels tabs={[wrapped, 'b']} panels={[<Secret />, 'second']} />;
  expect(renderToString(set)).toContain('second');
  render(set);
  expect(selectedLabels()).toEqual(['b']);
  expect(onMount).not.toHaveBeenCalled();
});

test('a tab is selectable when its wrapper keeps `disabled` for itself', async () => {
  const Tipped = ({ children }) => <Tab>{children}</Tab>;
  render(<TabsPanels tabs={['a', <Tipped disabled>b</Tipped>]} panels={[1, 2]} />);
  await user.click(tab('b'));
  expect(selectedLabels()).toEqual(['b']);
});
