import { render, screen, waitFor } from '@testing-library/react';
import { TabPairs, TabsPanels } from 'tabs-panels';
import 'tabs-panels/styles.css';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { pairsOf, selectedLabels, shownPanels, tab } from '../helpers';
import { natively, painted, user } from './user';

// These tests follow anchors. apps/e2e/engines/find.test.ts uses the browser's own search.
const pairs = (names) => pairsOf(names, (key) => <p id={`in-${key}`}>{key} text</p>);
const clearHash = () => history.replaceState(null, '', location.pathname + location.search);
async function find(key) {
  clearHash();
  await natively(async () => location.replace(`#in-${key}`));
  await painted();
}
afterEach(clearHash);

test('a search match opens its tab every time, the first tab too', async () => {
  const onChange = vi.fn();
  render(<TabPairs pairs={pairs('a b')} findInPage onChange={onChange} />);
  for (const key of ['b', 'a', 'b', 'a']) {
    await find(key);
    expect(selectedLabels()).toEqual([key]);
    expect(shownPanels()).toEqual([`${key} text`]);
  }
  expect(onChange.mock.calls.map(([, { reason }]) => reason)).toEqual(Array(4).fill('find'));
});

test('a search match opens nested sets', async () => {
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

test.each(['visited', 'active'])(
  'an anchor acts once, under an outer lifetime of %s',
  async (lifetime) => {
    history.replaceState(null, '', '#in-y');
    const inner = (names) => <TabPairs pairs={pairs(names)} findInPage />;
    render(
      <TabsPanels tabs={['a', 'b']} panels={[inner('x y'), inner('v w')]} lifetime={lifetime} />,
    );
    await waitFor(() => expect(selectedLabels()).toEqual(['a', 'y']));
    await user.click(tab('x'));
    await user.click(tab('b'));
    await painted();
    expect(selectedLabels()).toEqual(['b', 'v']);
    await user.click(tab('a'));
    await painted();
    expect(selectedLabels()).toEqual(['a', 'x']);
  },
);

test.each([
  ['an id', '#here', <p id="here">text</p>],
  [
    'a name',
    '#here',
    <a name="here" href="#here">
      text
    </a>,
  ],
  ['an encoded id', '#caf%C3%A9', <p id="café">text</p>],
])('%s at load opens its tab, and the details round the set', async (_, hash, anchor) => {
  history.replaceState(null, '', hash);
  render(
    <details>
      <TabsPanels tabs={['a', 'b']} panels={[1, anchor]} findInPage />
    </details>,
  );
  await waitFor(() => expect(screen.getByText('text').checkVisibility()).toBe(true));
});

test("a router's link to an anchor opens its tab each time", async () => {
  const navigate = (event) => {
    event.preventDefault();
    history.replaceState(null, '', event.currentTarget.href);
  };
  render(
    <>
      <a href="#in-b" onClick={navigate}>
        link
      </a>
      <TabPairs pairs={pairs('a b')} findInPage />
    </>,
  );
  for (let turn = 0; turn < 2; turn++) {
    await user.click(tab('a'));
    await user.click(screen.getByRole('link'));
    await waitFor(() => expect(selectedLabels()).toEqual(['b']));
  }
});

test("a router's change to the rest of the URL does not follow the anchor again", async () => {
  render(<TabPairs pairs={pairs('a b')} findInPage />);
  await natively(async () => history.replaceState(null, '', '#in-b'));
  await waitFor(() => expect(selectedLabels()).toEqual(['b']));
  await user.click(tab('a'));
  await natively(async () => history.replaceState({ scroll: 1 }, ''));
  await painted();
  expect(selectedLabels()).toEqual(['a']);
});

test('only the shown panel is there for assistive technology, and a class gives the others no room', () => {
  render(
    <TabPairs
      pairs={pairs('a b')}
      findInPage
      panelProps={{ style: { padding: 20, border: 'solid' } }}
    />,
  );
  expect(screen.getByRole('tabpanel')).toHaveTextContent('a text');
  expect(screen.getByText('b text').parentElement.offsetHeight).toBe(0);
});

test.each(['link', 'load'])('an anchor in a nested set is in view after a %s', async (way) => {
  onTestFinished(() => scrollTo(0, 0));
  const far = (
    <p id="far" style={{ marginBlock: 2000 }}>
      far
    </p>
  );
  const inner = <TabsPanels tabs={['x', 'y']} panels={[<p>x</p>, far]} findInPage />;
  if (way === 'load') history.replaceState(null, '', '#far');
  render(
    <>
      <a href="#far">link</a>
      <TabsPanels tabs={['a', 'b']} panels={[<p>a</p>, inner]} findInPage />
    </>,
  );
  if (way === 'link') await user.click(screen.getByRole('link'));
  await waitFor(() => expect(selectedLabels()).toEqual(['b', 'y']));
  await painted();
  expect(Math.abs(screen.getByText('far').getBoundingClientRect().top)).toBeLessThan(2);
});

test('an anchor that names a summary opens its tab, and not its details', async () => {
  history.replaceState(null, '', '#here');
  const details = (
    <details>
      <summary id="here">Title</summary>
    </details>
  );
  render(<TabsPanels tabs={['a', 'b']} panels={[1, details]} findInPage />);
  await waitFor(() => expect(selectedLabels()).toEqual(['b']));
  expect(screen.getByText('Title').parentElement.open).toBe(false);
});

test.each(['contents', 'table', 'inline-table', 'inline', 'flex'])(
  'a panel with display: %s is hidden once it is left',
  async (display) => {
    const panels = [<button>in a</button>, <button>in b</button>];
    render(
      <TabsPanels
        tabs={['a', 'b']}
        panels={panels}
        findInPage
        panelProps={{ style: { display } }}
      />,
    );
    await user.click(tab('b'));
    const button = screen.getByText('in a');
    button.focus();
    expect([button.checkVisibility(), document.activeElement]).toEqual([false, tab('b')]);
  },
);

test.each([false, true])(
  'with cachePanels %s, a field in a hidden panel does not take focus as it mounts',
  (cachePanels) => {
    // oxlint-disable-next-line jsx-a11y/no-autofocus -- the hazard under test
    const panels = [<input autoFocus />, <input autoFocus />];
    render(<TabsPanels tabs={['a', 'b']} panels={panels} findInPage cachePanels={cachePanels} />);
    expect(screen.getByRole('textbox')).toHaveFocus();
  },
);

test.each([{ findInPage: true }, { cachePanels: true, lifetime: 'always' }])(
  'with %j, mounting 40 sets takes no more layouts than mounting 2',
  async (props) => {
    await cdp().send('Performance.enable');
    const layouts = async () =>
      (await cdp().send('Performance.getMetrics')).metrics.find(
        ({ name }) => name === 'LayoutCount',
      ).value;
    async function countFor(length) {
      const before = await layouts();
      render(
        Array.from({ length }, (_, key) => <TabPairs key={key} pairs={pairs('a b')} {...props} />),
      );
      await painted();
      return (await layouts()) - before;
    }
    const few = await countFor(2);
    // The test runner's own page shares the count, and may add a layout or two.
    expect(await countFor(40)).toBeLessThanOrEqual(few + 2);
  },
);
