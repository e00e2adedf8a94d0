import { act, fireEvent, render, screen } from '@testing-library/react';
import { useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { renderToString } from 'react-dom/server';
import { TabList, TabPairs, useTabs } from 'tabs-panels';
import { PrintablePanelList } from 'tabs-panels/extras';
import { expect, test } from 'vitest';
import { pairsOf, tab } from '../helpers';

const textOf = (key) => document.getElementById(`set-panel-${key}`).textContent;

/** Leaves a hidden and b shown. `type` returns their text as the urgent render left it. */
function setUp(props) {
  const app = {};
  const Echo = ({ text }) => text;
  function App() {
    const [text, setText] = useState('old');
    const [key, setKey] = useState('a');
    useLayoutEffect(() => void Object.assign(app, { setText, setKey }), []);
    const pairs = pairsOf('a b', () => <Echo text={text} />);
    return (
      <TabPairs id="set" cachePanels pairs={pairs} activeKey={key} onChange={setKey} {...props} />
    );
  }
  render(<App />);
  fireEvent.click(tab('b'));
  return (then) => {
    let seen;
    act(() => {
      flushSync(() => app.setText('new'));
      then?.(app);
      seen = [textOf('a'), textOf('b')];
    });
    return seen;
  };
}

test('an update does not wait for a hidden panel, which then catches up', () => {
  expect(setUp()()).toEqual(['old', 'new']);
  expect(textOf('a')).toBe('new');
});

test.each([{ lifetime: 'always' }, { findInPage: true }, { cachePanels: false }])(
  'with %j, a hidden panel is never behind',
  (props) => {
    expect(setUp(props)()).toEqual(['new', 'new']);
  },
);

test('a panel is current in the render that shows it, and the one that is left does not go back', () => {
  expect(setUp()((app) => flushSync(() => app.setKey('a')))).toEqual(['new', 'new']);
});

test('a panel is current in a print', () => {
  const type = setUp({
    children: (
      <>
        <TabList />
        <PrintablePanelList />
      </>
    ),
  });
  expect(type(() => dispatchEvent(new Event('beforeprint')))).toEqual(['anew', 'bnew']);
  act(() => void dispatchEvent(new Event('afterprint')));
});

test('useTabs in a panel still follows the labels and the selection', () => {
  function Summary() {
    const { tabs, activeKey } = useTabs();
    return (
      <output>
        {tabs[0].label} {activeKey}
      </output>
    );
  }
  const summary = <Summary />;
  const set = (label) => (
    <TabPairs cachePanels pairs={[{ key: 'a', label, panel: summary }, ['b', 2]]} />
  );
  render(set('old')).rerender(set('new'));
  fireEvent.click(tab('b'));
  expect(screen.getByRole('status', { hidden: true })).toHaveTextContent('new 1');
});

test('server HTML is the same with cachePanels as without', () => {
  const html = (cachePanels) =>
    renderToString(
      <TabPairs
        id="set"
        pairs={pairsOf('a b', () => (
          <p />
        ))}
        lifetime="always"
        cachePanels={cachePanels}
      />,
    );
  expect(html(true)).toBe(html(false));
});

test('a tab follows its label and `disabled` while the selection stays', () => {
  const set = (entry) => <TabPairs cachePanels pairs={[['a', 1], { panel: 2, ...entry }]} />;
  const { rerender } = render(set({ label: 'old' }));
  rerender(set({ label: 'new' }));
  expect(tab('new')).not.toHaveAttribute('aria-disabled');
  rerender(set({ label: 'new', disabled: true }));
  expect(tab('new')).toHaveAttribute('aria-disabled', 'true');
});
