import { render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { useEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { PanelList, Tab, TabList, TabPairs, TabsPanels, useTabs } from 'tabs-panels';
import { SharedPanelTabs } from 'tabs-panels/extras';
import { expect, test, vi } from 'vitest';
import { pairsOf, selectedLabels, tab } from '../helpers';

const panelOf = (name) => document.getElementById(tab(name).getAttribute('aria-controls'));

test.each([
  ['text', { tab: 'b' }],
  ['a label', { label: <b>b</b> }],
  ['a Tab', { tab: <Tab>b</Tab> }],
  ['a link', { tab: <Tab href="#">b</Tab> }],
  ['content', { tab: <b>b</b> }],
])('on %s, tabProps merge and their handlers chain', async (_, entry) => {
  const calls = [];
  const propsOf = (name, style) => ({
    className: name,
    title: name,
    style,
    onClick: (event) => (calls.push(name), event.stopPropagation()),
  });
  render(
    <TabsPanels
      tabs={['a', { ...entry, tabProps: propsOf('entry', { top: 2 }) }]}
      panels={[1, 2]}
      tabProps={propsOf('set', { top: 1, left: 1 })}
      onChange={() => calls.push('change')}
    />,
  );
  await user.click(tab('b'));
  expect(calls).toEqual(['set', 'entry', 'change']);
  expect(tab('b')).toMatchObject({ className: 'set entry', title: 'entry' });
  expect(tab('b')).toHaveStyle({ top: '2px', left: '1px' });
});

test('the latest handler runs, and preventDefault opts out of the change', async () => {
  const set = (onClick) => <TabPairs pairs={pairsOf('a b')} tabProps={{ onClick }} />;
  render(set(() => {})).rerender(set((event) => event.preventDefault()));
  await user.click(tab('b'));
  expect(selectedLabels()).toEqual(['a']);
});

test("a router's link may take functions of its state, beside tabProps", () => {
  const NavLink = ({ className, children, ...props }) => (
    <a href="#a" {...props} className={className('on')}>
      {children('on')}
    </a>
  );
  const link = (
    <Tab as={NavLink} className={(state) => state}>
      {(state) => `a ${state}`}
    </Tab>
  );
  render(
    <TabsPanels tabs={[link]} panels={[1]} tabProps={{ className: 'set' }} onClose={() => {}} />,
  );
  expect(tab('a on')).toHaveClass('set', 'on');
});

test('panelProps reach every panel, cannot unhide one, and can drop its tab stop', () => {
  const [a, b] = pairsOf('a b');
  render(
    <TabPairs
      pairs={[{ ...a, panelProps: { className: 'own', tabIndex: -1 } }, b]}
      panelProps={{ className: 'all', style: { display: 'flex' } }}
    />,
  );
  expect(panelOf('a')).toMatchObject({ className: 'all own', tabIndex: -1 });
  expect(panelOf('b')).toHaveClass('all');
  expect(panelOf('b')).toHaveStyle({ display: 'none' });
});

// Apps link to these. Add rows; never change one.
test.each([
  ['billing', 'billing'],
  ['sign-ups', 'sign-ups'],
  ['a b', 'a_32_b'],
  [1, '1'],
  ['1', '1_'],
])('with an id, the key %j is %s in the ids', (key, name) => {
  render(<TabPairs id="set" pairs={[{ key, tab: 'a', panel: 1 }]} />);
  expect([tab('a').id, panelOf('a').id]).toEqual([`set-tab-${name}`, `set-panel-${name}`]);
});

test('a shared panel has one id, and a new id remounts nothing', () => {
  const set = (id) => <SharedPanelTabs id={id} tabs={['a']} panel={<input />} />;
  const { rerender } = render(set('old'));
  const field = screen.getByRole('textbox');
  rerender(set('new'));
  expect(document.getElementById('new-panel')).toContainElement(field);
});

test('data-direction tells which way the last change went', async () => {
  const { rerender } = render(<TabPairs pairs={pairsOf('a b c')} />);
  const panels = panelOf('a').parentElement;
  expect(panels).not.toHaveAttribute('data-direction');
  await user.click(tab('c'));
  expect(panels).toHaveAttribute('data-direction', 'forward');
  rerender(<TabPairs pairs={pairsOf('a b')} />);
  expect(panels).toHaveAttribute('data-direction', 'back');
  rerender(<TabPairs pairs={pairsOf('a b c')} activeKey="c" />);
  expect(panels).toHaveAttribute('data-direction', 'forward');
});

function Steps() {
  const { keys, activeKey, select, next, previous, hasNext, hasPrevious } = useTabs();
  return (
    <>
      <output>{JSON.stringify([keys.join(''), activeKey, hasPrevious, hasNext])}</output>
      <button onClick={previous}>previous</button>
      <button onClick={next}>next</button>
      <button onClick={() => select('b')}>to b</button>
    </>
  );
}
const renderSteps = (names, props) =>
  render(
    <TabPairs pairs={pairsOf(names)} {...props}>
      <TabList />
      <PanelList />
      <Steps />
    </TabPairs>,
  );
const state = () => JSON.parse(screen.getByRole('status').textContent);

test('useTabs steps over disabled tabs, and does not wrap', async () => {
  const onChange = vi.fn();
  renderSteps('a b! c', { onChange });
  expect(state()).toEqual(['abc', 'a', false, true]);
  await user.click(screen.getByText('to b'));
  await user.dblClick(screen.getByText('next'));
  expect(state()).toEqual(['abc', 'c', true, false]);
  await user.click(screen.getByText('previous'));
  expect(onChange.mock.calls.map(([key]) => key)).toEqual(['c', 'a']);
});

test.each(['next', 'to b'])('"%s" asks beforeChange', async (name) => {
  const beforeChange = vi.fn(() => false);
  renderSteps('a b', { beforeChange });
  await user.click(screen.getByText(name));
  expect(beforeChange.mock.calls).toEqual([['b', 'a']]);
  expect(selectedLabels()).toEqual(['a']);
});

test("a panel's first effect may select", () => {
  function Skip() {
    const { next } = useTabs();
    useEffect(next, [next]);
    return null;
  }
  render(<TabsPanels tabs={['a', 'b', 'c']} panels={[<Skip />, 2, 3]} />);
  expect(selectedLabels()).toEqual(['b']);
});

test('useTabs outside a set says so', () => {
  expect(() => renderToString(<Steps />)).toThrow('useTabs() is outside a tab set.');
});
