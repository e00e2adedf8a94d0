import { act, render, renderHook, waitFor } from '@testing-library/react';
import user from '@testing-library/user-event';
import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import { Tab, TabPairs } from 'tabs-panels';
import { matchRoute, useUrlKey } from 'tabs-panels/extras';
import { beforeEach, describe, expect, test, vi } from 'vitest';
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
  ])('the link is written and read in the %s', (part, sign) => {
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
  ['/page', { defaultKey: ['c', 'b'] }, 'c'],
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

// Links that users hold. Add rows; never change one.
test.each([
  ['#/settings&tab=b', '#/settings?tab=c'],
  ['#/settings?x=1&tab=b', '#/settings?x=1&tab=c'],
  ['#/settings?tab=a&tab=b', '#/settings?tab=c'],
  ['#/settings&view=x&tab=b', '#/settings?view=x&tab=c'],
  ['#/settings?tab=b', '#/settings?tab=c'],
  ['#!/r&d/list&tab=b', '#!/r&d/list?tab=c'],
  ['#top&tab=b', '#top&tab=c'],
])('%s opens b, and c is then %s', async (link, next) => {
  visit(link);
  render(<Linked in="hash" />);
  expect(selectedLabels()).toEqual(['b']);
  await user.click(tab('c'));
  expect(location.hash).toBe(next);
  expect(selectedLabels()).toEqual(['c']);
});

test('a hash route gets a query of its own', async () => {
  visit('#/settings');
  render(<Linked in="hash" />);
  await user.click(tab('b'));
  expect(location.hash).toBe('#/settings?tab=b');
});

function FromList({ names, ...options }) {
  const pairs = pairsOf(names);
  return <TabPairs pairs={pairs} {...useUrlKey(pairs, options)} />;
}

test.each([
  [['a b d'], 'd'],
  [['a b d! e'], 'b'],
  [['', 'a b d'], 'd'],
  [['a b d', 'a b'], 'b'],
  [['', 'a b c d'], 'c'],
  [['a b c! d'], 'c'],
])('when keys come from a list that goes through %j, c gives way to %s', (lists, heir) => {
  visit('?tab=c');
  const { length } = history;
  const { rerender } = render(<FromList names="a b c d" />);
  for (const names of lists) rerender(<FromList names={names} />);
  expect(selectedLabels()).toEqual([heir]);
  expect(here()).toBe(`/page?tab=${heir}`);
  expect(history).toHaveLength(length);
});

test.each([null, 'nonsense', 'c'])(
  'a disabled tab, or the default %s, is ignored',
  (defaultKey) => {
    visit('?tab=c');
    render(<FromList names="a! b c!" defaultKey={defaultKey} />);
    expect(selectedLabels()).toEqual(['b']);
  },
);

test("a choice drops an anchor that is in a panel, so that a reload can't undo it", async () => {
  visit('#in-a');
  const Anchored = () => (
    <TabPairs
      pairs={pairsOf('a b', (key) => (
        <p id={`in-${key}`} />
      ))}
      {...useUrlKey(['a', 'b'])}
    />
  );
  render(<Anchored />);
  await user.click(tab('b'));
  expect(here()).toBe('/page?tab=b');
});

test.each([
  ['ignores', () => {}],
  [
    'throws at',
    () => {
      throw new DOMException('Too many', 'SecurityError');
    },
  ],
])('when the browser %s a change, the tab shows and the URL follows later', async (_, refuse) => {
  render(<Linked />);
  vi.spyOn(history, 'pushState').mockImplementationOnce(refuse).mockImplementationOnce(refuse);
  await user.click(tab('b'));
  expect(selectedLabels()).toEqual(['b']);
  await waitFor(() => expect(here()).toBe('/page?tab=b'));
});

test('with a router, a server renders its tab, and history is left alone', async () => {
  const router = { url: '/app?q=a%20b&tab=b#top', navigate: vi.fn() };
  expect(renderToString(<Linked router={router} />)).toContain('b panel');
  render(<Linked router={router} />);
  await user.click(tab('c'));
  expect(router.navigate.mock.calls).toEqual([
    ['/app?q=a%20b&tab=c#top', { replace: false, preventScrollReset: true }],
  ]);
  expect(selectedLabels()).toEqual(['b']);
  expect(here()).toBe('/page');
});

test.each([
  ['/billing', '/billing'],
  ['/billing/42?tab=a#top', '/billing'],
  ['/billing/plans/', '/billing/plans'],
  ['/billing-help', undefined],
  ['/help', undefined],
  ['/', '/'],
  ['/caf%C3%A9/menu', '/café'],
  ['/%', undefined],
])('the route of %s is %s', (path, route) => {
  const routes = ['/', '/billing', { key: '/billing/plans', label: 'Plans' }, false, '/café'];
  expect(matchRoute(routes, path)).toBe(route);
});

test("a router's state is handed back", async () => {
  const router = { url: '/', state: { from: 'search' }, navigate: vi.fn() };
  render(<Linked router={router} />);
  await user.click(tab('b'));
  expect(router.navigate.mock.lastCall[1].state).toBe(router.state);
});

test('a navigation under way wins over the neighbour of a closed tab', async () => {
  const navigate = vi.fn(() => new Promise(() => {}));
  function Closing() {
    const [names, setNames] = useState('a b c');
    const linked = useUrlKey(pairsOf(names), { router: { url: '?tab=b', navigate } });
    const onClose = () => (setNames('a c'), linked.onChange('a'));
    return <TabPairs pairs={pairsOf(names)} {...linked} onClose={onClose} />;
  }
  render(<Closing />);
  await user.keyboard('{Tab}{Delete}');
  expect(selectedLabels()).toEqual(['a']);
  expect(navigate.mock.calls.map(([url]) => url)).toEqual(['?tab=a']);
});

describe('a wrapper with `disabled`', () => {
  const Passing = (props) => <Tab {...props} />;
  const Keeping = ({ children }) => <Tab>{children}</Tab>;
  const Tooltip = ({ children }) => children;
  function Wrapped({ second }) {
    const pairs = pairsOf('a b').with(1, { key: 'b', tab: second, panel: 'b panel' });
    return <TabPairs pairs={pairs} {...useUrlKey(pairs)} />;
  }

  test.each([
    ['passes it on', <Passing disabled>b</Passing>, 'a'],
    [
      'holds an enabled Tab',
      <Tooltip disabled>
        <Tab>b</Tab>
      </Tooltip>,
      'b',
    ],
  ])('a link opens the right tab if the wrapper %s', (_, second, selected) => {
    visit('/page?tab=b');
    render(<Wrapped second={second} />);
    expect(selectedLabels()).toEqual([selected]);
  });

  test('its tab can be selected, and returned to, if the wrapper keeps the prop', async () => {
    render(<Wrapped second={<Keeping disabled>b</Keeping>} />);
    await user.click(tab('b'));
    expect([selectedLabels(), here()]).toEqual([['b'], '/page?tab=b']);
    await user.click(tab('a'));
    history.back();
    await waitFor(() => expect(selectedLabels()).toEqual(['b']));
  });
});

describe.each([
  ['no router', '/repo/', () => ({})],
  ['a hash route', '/page#/repo/', () => ({ in: 'hash' })],
  ['a router', '/repo/', () => ({ router: { url: here(), navigate() {} } })],
  ['a router that gives only the query', '/repo/', () => ({ router: { url: '', navigate() {} } })],
])('with %s and no tab in the URL', (_, base, getOptions) => {
  function Repository({ names }) {
    const pairs = pairsOf(names);
    return <TabPairs pairs={pairs} {...useUrlKey(pairs, getOptions())} />;
  }

  const [short, long] = ['files settings', 'readme files settings'];
  test.each([
    ['the next record opens on its own first tab', [['1', long]], 'readme'],
    [
      'a tab that arrives there later does not take over',
      [
        ['1', short],
        ['1', long],
      ],
      'files',
    ],
    ['the same record keeps its tab when its query changes', [['0?sort=name', long]], 'files'],
    [
      'and when a link then leads to a child route',
      [
        ['0', long],
        ['0/file/x', long],
      ],
      'files',
    ],
  ])('%s', (_title, steps, expected) => {
    visit(`${base}0`);
    const { rerender } = render(<Repository names={short} />);
    for (const [path, names] of steps) {
      visit(base + path);
      rerender(<Repository names={names} />);
    }
    expect(selectedLabels()).toEqual([expected]);
  });
});

test.each(['x a b', 'b a'])('with no tab in the URL, a stays when the list becomes %s', (names) => {
  render(<FromList names="a b" />).rerender(<FromList names={names} />);
  expect([selectedLabels(), here()]).toEqual([['a'], '/page']);
});

test.each([
  ['a is removed', { names: 'c b' }, 'c'],
  ['a is disabled', { names: 'a! b' }, 'b'],
  ['a defaultKey arrives', { names: 'a b', defaultKey: 'b' }, 'b'],
])('with no tab in the URL, the default moves on when %s', (_, props, expected) => {
  render(<FromList names="a b" />).rerender(<FromList {...props} />);
  expect([selectedLabels(), here()]).toEqual([[expected], '/page']);
});

test.each([
  ['#notes', 'b'],
  ['#', 'b'],
  ['#notes&view=x', 'b'],
  ['#view=x', 'a'],
  ['#/other', 'a'],
])('with b in the hash, going to %s shows %s', (hash, expected) => {
  const at = (url) => <Linked in="hash" router={{ url, navigate: vi.fn() }} />;
  render(at('#tab=b')).rerender(at(hash));
  expect(selectedLabels()).toEqual([expected]);
});

// docs/limits.md gives this way for tabs that come and go.
describe('given every possible key, at ?tab=b', () => {
  beforeEach(() => visit('?tab=b'));

  test('a click on the tab that shows meanwhile outlasts the arrival of b', async () => {
    const { rerender } = render(<Linked names="a c" />);
    await user.click(tab('a'));
    rerender(<Linked />);
    expect([selectedLabels(), here()]).toEqual([['a'], '/page?tab=a']);
  });

  function Spied({ pairs, onChange, ...props }) {
    const linked = useUrlKey(['a', 'b', 'c', 'd']);
    const change = (...given) => (onChange?.(...given), linked.onChange(...given));
    return <TabPairs pairs={pairs} {...linked} onChange={change} {...props} />;
  }

  test('onChange hears of a fallback, which passes over a tab that CSS hides', () => {
    const onChange = vi.fn();
    const unseen = (pair) =>
      pair.key === 'c' ? { ...pair, tabProps: { style: { display: 'none' } } } : pair;
    const set = (names) => <Spied pairs={pairsOf(names).map(unseen)} onChange={onChange} />;
    render(set('a b c d')).rerender(set('a c d'));
    expect(onChange.mock.calls).toEqual([['d', { reason: 'fallback', previousKey: 'b' }]]);
    expect(here()).toBe('/page?tab=d');
  });

  test('without autoSelect, nothing is selected until b arrives', () => {
    const { rerender } = render(<Spied pairs={pairsOf('a c')} autoSelect={false} />);
    expect(selectedLabels()).toEqual([]);
    rerender(<Spied pairs={pairsOf('a b c')} autoSelect={false} />);
    expect(selectedLabels()).toEqual(['b']);
  });
});
