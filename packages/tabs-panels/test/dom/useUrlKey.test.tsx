import { act, render, renderHook, waitFor } from '@testing-library/react';
import user from '@testing-library/user-event';
import { renderToString } from 'react-dom/server';
import { TabPairs } from 'tabs-panels';
import { useUrlKey } from 'tabs-panels/extras';
import { beforeEach, describe, expect, test } from 'vitest';
import { pairsOf, selectedLabels, tab } from '../helpers';

const visit = (url, state = null) => history.pushState(state, '', url);
const here = () => location.pathname + location.search + location.hash;

function Linked({ names = 'a b c', ...options }) {
  return <TabPairs pairs={pairsOf(names)} {...useUrlKey(['a', 'b', 'c'], options)} />;
}

beforeEach(() => visit('/page'));

// Links that users hold. Add rows; never change one.
describe.each([
  ['billing', 'tab=billing'],
  ['a b&c=d#e', 'tab=a+b%26c%3Dd%23e'],
  ['', 'tab='],
  ['__proto__', 'tab=__proto__'],
  ['100%+', 'tab=100%25%2B'],
  ['é😀', 'tab=%C3%A9%F0%9F%98%80'],
  [1, 'tab=1'],
  ['1', 'tab=%221%22'],
  ['2', 'tab=2'],
  ['"billing"', 'tab=%22%5C%22billing%5C%22%22'],
  ['\ud83d', 'tab=%22%5Cud83d%22'],
])('the key %j is %s', (key, field) => {
  const keys = [...new Set(['first', 1, '1', 'billing', '"billing"', key])];

  test.each([
    ['query', '?'],
    ['hash', '#'],
  ])('in the %s', (part, sign) => {
    const writer = renderHook(() => useUrlKey(keys, { in: part }));
    act(() => writer.result.current.onChange(key));
    expect(here()).toBe(`/page${sign}${field}`);
    expect(renderHook(() => useUrlKey(keys, { in: part })).result.current.activeKey).toBe(key);
  });
});

test.each([
  ['/page?tab=nope', {}, 'a'],
  ['/page?tab=%', {}, 'a'],
  ['/page?tab=nope', { defaultKey: 'c' }, 'c'],
  ['/page?tab=a&view=b', { param: 'view' }, 'b'],
])('%s with %j opens %s and leaves the URL alone', (url, options, expected) => {
  visit(url);
  render(<Linked {...options} />);
  expect(selectedLabels()).toEqual([expected]);
  expect(here()).toBe(url);
});

test('the rest of the URL keeps its spelling, and history.state stays', async () => {
  visit('/page?q=a%20b&tab=a&flag#top', { idx: 3 });
  render(<Linked />);
  await user.click(tab('b'));
  expect(here()).toBe('/page?q=a%20b&tab=b&flag#top');
  expect(history.state).toEqual({ idx: 3 });
});

test.each(['query', 'hash'])('Back and Forward are followed in the %s', async (part) => {
  render(<Linked in={part} />);
  await user.click(tab('b'));
  history.back();
  await waitFor(() => expect(selectedLabels()).toEqual(['a']));
  history.forward();
  await waitFor(() => expect(selectedLabels()).toEqual(['b']));
});

test('neither history: replace nor a fallback adds an entry', async () => {
  const { length } = history;
  const { rerender } = render(<Linked history="replace" />);
  await user.click(tab('b'));
  rerender(<Linked names="a c" />);
  expect(here()).toBe('/page?tab=c');
  expect(history).toHaveLength(length);
});

test('a server renders the default, and hydration moves on to the URL', () => {
  visit('/page?tab=b');
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<Linked />);
  expect(selectedLabels()).toEqual(['a']);
  render(<Linked />, { container, hydrate: true });
  expect(selectedLabels()).toEqual(['b']);
});
