import { render, screen, waitFor } from '@testing-library/react';
import { TabPairs, TabsPanels } from 'tabs-panels';
import 'tabs-panels/styles.css';
import { afterEach, expect, test, vi } from 'vitest';
import { pairsOf, selectedLabels, shownPanels, tab } from '../helpers';
import { natively, painted, user } from './user';

// No script can drive the search bar. Following an anchor takes the same path through the browser.
const pairs = (names) => pairsOf(names, (key) => <p id={`in-${key}`}>{key} text</p>);
const clearHash = () => history.replaceState(null, '', location.pathname + location.search);
async function find(key) {
  clearHash();
  await natively(async () => location.replace(`#in-${key}`));
  await painted();
}
afterEach(clearHash);

test('a match opens its tab every time, the first tab too', async () => {
  const onChange = vi.fn();
  render(<TabPairs pairs={pairs('a b')} findInPage onChange={onChange} />);
  for (const key of ['b', 'a', 'b', 'a']) {
    await find(key);
    expect(selectedLabels()).toEqual([key]);
    expect(shownPanels()).toEqual([`${key} text`]);
  }
  expect(onChange.mock.calls.map(([, { reason }]) => reason)).toEqual(Array(4).fill('find'));
});

test('a match opens nested sets', async () => {
  const inner = <TabPairs pairs={pairs('a b')} findInPage />;
  render(<TabsPanels tabs={['x', 'y']} panels={[1, inner]} findInPage />);
  await find('b');
  expect(selectedLabels()).toEqual(['y', 'b']);
});

test('an anchor that the page loads with opens its tab', async () => {
  history.replaceState(null, '', '#in-b');
  render(<TabPairs pairs={pairs('a b')} findInPage />);
  await waitFor(() => expect(selectedLabels()).toEqual(['b']));
});

test('a panel stays hidden when the parent refuses, or its tab is disabled', async () => {
  render(<TabPairs pairs={pairs('a b c!')} findInPage activeKey="a" />);
  await find('b');
  await find('c');
  await waitFor(() => expect(shownPanels()).toEqual(['a text']));
  expect(screen.getByText('b text').parentElement).toHaveAttribute('hidden', 'until-found');
});

test('hidden panels take no room and no focus', async () => {
  render(
    <>
      <TabsPanels tabs={['a', 'b']} panels={['text', <input />]} findInPage />
      <button>after</button>
    </>,
  );
  const heights = screen
    .getAllByRole('tabpanel', { hidden: true })
    .map((each) => each.offsetHeight);
  expect(heights.map(Boolean)).toEqual([true, false]);
  await user.click(tab('a'));
  await user.keyboard('{Tab}{Tab}');
  expect(screen.getByText('after')).toHaveFocus();
});
