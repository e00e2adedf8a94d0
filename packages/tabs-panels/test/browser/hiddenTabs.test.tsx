import { render, screen, waitFor } from '@testing-library/react';
import { Tab, TabPairs, TabsPanels } from 'tabs-panels';
import 'tabs-panels/styles.css';
import { describe, expect, test, vi } from 'vitest';
import { Closable, pairsOf, selectedLabels, shownPanels, tab } from '../helpers';
import { painted, user } from './user';

describe.each([
  ['display: none', (key) => <Tab style={{ display: 'none' }}>{key}</Tab>],
  ['visibility: hidden', (key) => <Tab style={{ visibility: 'hidden' }}>{key}</Tab>],
  [
    'a hidden wrapper',
    (key) => (
      <span style={{ display: 'none' }}>
        <Tab>{key}</Tab>
      </span>
    ),
  ],
  ['hidden', (key) => <Tab hidden>{key}</Tab>],
])('a tab with %s', (_, hide) => {
  const hiding = (hidden) =>
    pairsOf('a b c').map((pair) => (pair.key === hidden ? { ...pair, tab: hide(hidden) } : pair));

  test.each([
    ['b', 'a', '{ArrowRight}', 'c'],
    ['b', 'c', '{ArrowLeft}', 'a'],
    ['c', 'a', '{End}', 'b'],
  ])('the tab (%s) is passed over from %s by %s', async (hidden, from, key, to) => {
    render(<TabPairs pairs={hiding(hidden)} />);
    await painted();
    expect(screen.getAllByRole('tab')).toHaveLength(2);
    await user.click(tab(from));
    await user.keyboard(key);
    expect(selectedLabels()).toEqual([to]);
    expect(tab(to)).toHaveFocus();
  });

  test.each([
    [{}, 'b panel'],
    [{ activeKey: 'a' }, 'a panel'],
  ])('the tab is no tab stop, and with %j shows the %s', async (props, panel) => {
    render(
      <>
        <input />
        <TabPairs pairs={hiding('a')} {...props} />
      </>,
    );
    await painted();
    await user.click(screen.getByRole('textbox'));
    await user.tab();
    expect(tab('b')).toHaveFocus();
    expect(shownPanels()).toEqual([panel]);
  });

  test('the tab does not take over from a removed tab', async () => {
    render(<Closable pairs={hiding('b')} />);
    await painted();
    tab('a').focus();
    await user.keyboard('{Delete}');
    expect(selectedLabels()).toEqual(['c']);
    expect(tab('c')).toHaveFocus();
  });
});

test('a rule that hides the selected tab later moves the stop and focus, and gives the stop back', async () => {
  const onChange = vi.fn();
  render(<TabPairs id="set" pairs={pairsOf('a b c')} defaultActiveKey="b" onChange={onChange} />);
  await user.click(tab('b'));
  const rule = render(<style>{'#set-tab-b { display: none }'}</style>);
  await waitFor(() => expect(tab('a')).toHaveFocus());
  expect(tab('a').tabIndex).toBe(0);
  rule.unmount();
  await waitFor(() => expect([tab('a').tabIndex, tab('b').tabIndex]).toEqual([-1, 0]));
  expect(shownPanels()).toEqual(['b panel']);
  expect(onChange).not.toHaveBeenCalled();
});

test('an icon that CSS draws is a label too', () => {
  render(<TabsPanels tabs={[<i title="Home" style={{ width: 16 }} />, 'b']} panels={[1, 2]} />);
  expect(screen.getAllByRole('tab')).toHaveLength(2);
  expect(shownPanels()).toEqual(['1']);
});

test.each([' ', '{Enter}'])(
  '"%s" in a field inside an unselected tab selects nothing',
  async (key) => {
    render(
      <TabsPanels
        tabs={[
          'a',
          <Tab>
            <input />
          </Tab>,
        ]}
        panels={[1, 2]}
      />,
    );
    await painted();
    screen.getByRole('textbox').focus();
    await user.keyboard(`x${key}y`);
    expect(screen.getByRole('textbox')).toHaveValue(key === ' ' ? 'x y' : 'xy');
    expect(selectedLabels()).toEqual(['a']);
  },
);
