import { render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { createRef, version } from 'react';
import { Panel, PanelList, Tab, TabList, TabPairs, TabsPanels } from 'tabs-panels';
import { expect, test, vi } from 'vitest';
import { pairsOf, selectedLabels, shownPanels, tab } from '../helpers';

test('the suite runs on the React that it is named for', () => {
  expect(version.split('.')[0]).toBe(process.env.REACT_MAJOR);
});

test.each([
  ['a string', 'B', 'B'],
  ['an element', <Tab>B</Tab>, 1],
  ['an element with a React key', <Tab key="b">B</Tab>, 1],
  ['options with a key', { key: 'b', tab: 'B' }, 'b'],
  ['options with a numeric key', { key: 0, tab: <Tab>B</Tab> }, 0],
  ['options without a key', { tab: 'B' }, 1],
])('%s in tabs has its key and panel', async (_, entry, key) => {
  const onChange = vi.fn();
  render(<TabsPanels tabs={['A', entry]} panels={['first', 'second']} onChange={onChange} />);
  await user.click(tab('B'));
  expect(shownPanels()).toEqual(['second']);
  expect(onChange.mock.calls).toEqual([[key, { reason: 'pointer', previousKey: 'A' }]]);
});

test.each([
  ['[tab, panel]', ['B', 'second'], 1],
  ['[element, panel]', [<Tab>B</Tab>, <Panel>second</Panel>], 1],
  ['options with a key', { key: 'b', tab: 'B', panel: 'second' }, 'b'],
  ['options without a key', { tab: 'B', panel: 'second' }, 1],
])('%s in pairs has its key and panel', async (_, entry, key) => {
  const onChange = vi.fn();
  render(<TabPairs pairs={[['A', 'first'], entry]} onChange={onChange} />);
  await user.click(tab('B'));
  expect(shownPanels()).toEqual(['second']);
  expect(onChange.mock.calls).toEqual([[key, { reason: 'pointer', previousKey: 0 }]]);
});

test.each([false, null, undefined])('%s skips a tab and its panel, and shifts nothing', (gap) => {
  render(
    <TabsPanels
      tabs={[<Tab>A</Tab>, gap, <Tab>C</Tab>]}
      panels={['a', 'secret', 'c']}
      defaultActiveKey={2}
      lifetime="always"
    />,
  );
  expect(screen.getAllByRole('tab')).toHaveLength(2);
  expect(shownPanels()).toEqual(['c']);
  expect(screen.queryByText('secret')).toBeNull();
});

test('every tab and its panel name each other, visited or not', () => {
  render(<TabPairs pairs={pairsOf('a b! c')} />);
  const tabs = screen.getAllByRole('tab');
  expect(tabs).toHaveLength(3);
  for (const each of tabs) {
    const panel = document.getElementById(each.getAttribute('aria-controls'));
    expect(panel).toHaveAttribute('role', 'tabpanel');
    expect(panel).toHaveAttribute('aria-labelledby', each.id);
  }
});

test('the label names the list, and other props and the ref go to the root', () => {
  const ref = createRef();
  const { container } = render(
    <TabPairs pairs={pairsOf('a')} aria-label="Letters" className="card" loop ref={ref} />,
  );
  expect(screen.getByRole('tablist', { name: 'Letters' })).toBeVisible();
  expect(ref.current).toBe(container.firstChild);
  expect(ref.current.getAttributeNames().sort()).toEqual([
    'class',
    'data-orientation',
    'data-tabs',
  ]);
});

test('aria-labelledby names the list', () => {
  render(
    <>
      <h2 id="title">Letters</h2>
      <TabPairs pairs={pairsOf('a')} aria-labelledby="title" />
    </>,
  );
  expect(screen.getByRole('tablist', { name: 'Letters' })).toBeVisible();
});

test('children are the layout, and its parts take their own props and refs', async () => {
  const [list, panels] = [createRef(), createRef()];
  render(
    <TabPairs pairs={pairsOf('a b')}>
      <PanelList ref={panels} className="body" />
      <footer>
        <TabList ref={list} className="strip" aria-label="Own" />
      </footer>
    </TabPairs>,
  );
  await user.click(tab('b'));
  expect(selectedLabels()).toEqual(['b']);
  expect(list.current).toBe(screen.getByRole('tablist', { name: 'Own' }));
  expect(list.current.matches('footer > .strip')).toBe(true);
  expect(panels.current).toHaveClass('body');
  expect(panels.current).toContainElement(screen.getByRole('tabpanel'));
});

test('a Panel is a box inside the tabpanel', () => {
  const ref = createRef();
  render(<TabsPanels tabs={['a']} panels={[<Panel ref={ref} className="flex" />]} />);
  expect(ref.current.parentElement).toBe(screen.getByRole('tabpanel'));
  expect(ref.current).toHaveClass('flex');
});

test('a bare 0 is skipped in pairs, and is a tab in tabs', () => {
  render(<TabPairs pairs={[0, ...pairsOf('a')]} />);
  render(<TabsPanels tabs={[0, 1]} panels={[1, 2]} />);
  expect(screen.getAllByRole('tab').map((each) => each.textContent)).toEqual(['a', '0', '1']);
});
