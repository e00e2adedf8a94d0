import { fireEvent, render, screen } from '@testing-library/react';
import { Profiler, StrictMode, useEffect, useLayoutEffect, useState } from 'react';
import { PanelList, Tab, TabList, TabPairs, TabsPanels, useTabs } from 'tabs-panels';
import { useUrlKey } from 'tabs-panels/extras';
import { expect, test, vi } from 'vitest';
import { pairsOf, selectedLabels, tab } from '../helpers';

const Set = ({ names = 'a b c', children, ...props }) => (
  <TabPairs pairs={pairsOf(names)} {...props}>
    <TabList />
    <PanelList />
    {children}
  </TabPairs>
);

function Runs({ action }) {
  const tabs = useTabs();
  return <button onClick={() => action(tabs)}>Run</button>;
}

function Controlled(props) {
  const [key, setKey] = useState('a');
  return (
    <Set
      {...props}
      activeKey={key}
      onChange={(...args) => (props.onChange(...args), setKey(args[0]))}
    />
  );
}

test.each([Set, Controlled])('calls before a render add up: %#', (Parent) => {
  const onChange = vi.fn();
  render(
    <Parent names="a b c d" onChange={onChange}>
      <Runs action={({ next, select }) => (next(), next(), select('c'))} />
    </Parent>,
  );
  fireEvent.click(screen.getByText('Run'));
  expect(selectedLabels()).toEqual(['c']);
  expect(onChange.mock.calls.map(([key, { previousKey }]) => previousKey + key)).toEqual([
    'ab',
    'bc',
  ]);
});

test('next() does not start from a step that the parent refused', () => {
  const onChange = vi.fn();
  render(
    <Set activeKey="a" onChange={onChange}>
      <Runs action={({ next }) => next()} />
    </Set>,
  );
  fireEvent.click(screen.getByText('Run'));
  fireEvent.click(screen.getByText('Run'));
  expect(onChange.mock.calls.map(([key]) => key)).toEqual(['b', 'b']);
});

test.each([
  [{}, 'b'],
  [{ activeKey: 'a' }, 'a'],
])('with %j, an effect that selects on each new handle stops', (props, selected) => {
  let runs = 0;
  function Insists() {
    const tabs = useTabs();
    useEffect(() => {
      if (++runs < 20) tabs.select('b');
    }, [tabs]);
    return null;
  }
  render(
    <Set {...props}>
      <Insists />
    </Set>,
  );
  expect(selectedLabels()).toEqual([selected]);
  expect(runs).toBeLessThan(3);
});

test('choosing the selected tab renders nothing', () => {
  const onRender = vi.fn();
  render(
    <Profiler id="set" onRender={onRender}>
      <Set />
    </Profiler>,
  );
  onRender.mockClear();
  fireEvent.click(tab('a'));
  expect(onRender).not.toHaveBeenCalled();
});

test('a layout effect may select a key that has just come', () => {
  function Newest() {
    const { keys, select } = useTabs();
    useLayoutEffect(() => select(keys.at(-1)), [keys, select]);
    return null;
  }
  render(
    <Set>
      <Newest />
    </Set>,
  ).rerender(
    <Set names="a b c d">
      <Newest />
    </Set>,
  );
  expect(selectedLabels()).toEqual(['d']);
});

test.each([useEffect, useLayoutEffect])(
  'next() from an effect takes one step in Strict Mode, and adds no history entry: %#',
  (useAnyEffect) => {
    function Skip() {
      const { next } = useTabs();
      useAnyEffect(() => next(), [next]);
      return null;
    }
    const tabs = ['a', 'b', 'c', 'd'];
    const App = () => <TabsPanels tabs={tabs} panels={[1, <Skip />, 3, 4]} {...useUrlKey(tabs)} />;
    history.pushState(null, '', '/');
    const { length } = history;
    render(<App />, { wrapper: StrictMode });
    fireEvent.click(tab('b'));
    expect(location.search).toBe('?tab=c');
    expect(history).toHaveLength(length + 1);
  },
);

test('next() from a click adds a history entry', () => {
  const App = () => (
    <Set {...useUrlKey(['a', 'b', 'c'])}>
      <Runs action={({ next }) => next()} />
    </Set>
  );
  history.pushState(null, '', '/');
  const { length } = history;
  render(<App />);
  fireEvent.click(screen.getByText('Run'));
  expect(history).toHaveLength(length + 1);
});

test('tabs describes each of keys', () => {
  const action = vi.fn();
  const icon = <b>B</b>;
  const tabs = [
    'a',
    false,
    { key: 'b', label: icon, disabled: true },
    <Tab hidden>C</Tab>,
    { key: 'd', tab: 'D', tabProps: { style: { display: 'none' } } },
  ];
  render(
    <TabsPanels tabs={tabs} panels={[1, 2, 3, 4, 5]}>
      <PanelList />
      <Runs action={action} />
    </TabsPanels>,
  );
  fireEvent.click(screen.getByText('Run'));
  expect(action.mock.lastCall[0].tabs).toEqual([
    { key: 'a', label: 'a', disabled: false, hidden: false },
    { key: 'b', label: icon, disabled: true, hidden: false },
    { key: 3, label: undefined, disabled: false, hidden: true },
    { key: 'd', label: 'D', disabled: false, hidden: false },
  ]);
});
