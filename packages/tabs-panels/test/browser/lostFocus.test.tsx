import { render, screen, waitFor } from '@testing-library/react';
import { StrictMode, Suspense, useState } from 'react';
import { PanelList, Tab, TabPairs, TabsPanels } from 'tabs-panels';
import { SharedPanelTabs } from 'tabs-panels/extras';
import { expect, onTestFinished, test } from 'vitest';
import { cdp } from 'vitest/browser';
import { pairsOf, selectedLabels, slow, tab } from '../helpers';
import { natively, painted, user } from './user';

function Wizard({ names = 'a b c', ...props }) {
  const [key, setKey] = useState('a');
  const panelOf = (name) => name === 'a' && <button onClick={() => setKey('b')}>Next</button>;
  return <TabPairs pairs={pairsOf(names, panelOf)} activeKey={key} onChange={setKey} {...props} />;
}

test.each([
  {},
  { lifetime: 'active' },
  { lifetime: 'always' },
  { lifetime: 'paused' },
  { findInPage: true },
  { cachePanels: true },
])('with %j, a button that leaves its own panel hands focus to the new tab', async (props) => {
  render(<Wizard {...props} />, { wrapper: StrictMode });
  await user.click(screen.getByText('Next'));
  expect(tab('b')).toHaveFocus();
});

test('a button that leaves its own panel hands focus to the new panel, where there is no list', async () => {
  render(
    <Wizard>
      <PanelList />
    </Wizard>,
  );
  await user.click(screen.getByText('Next'));
  expect(screen.getByRole('tabpanel')).toHaveFocus();
});

test('a button that was disabled while it saved hands focus to the new tab', async () => {
  const set = (key, disabled) => (
    <TabsPanels
      tabs={['a', 'b']}
      panels={[<button disabled={disabled}>Save</button>, 2]}
      activeKey={key}
    />
  );
  const { rerender } = render(set('a', false));
  await user.click(screen.getByText('Save'));
  rerender(set('a', true));
  await painted();
  rerender(set('b', true));
  expect(tab('b')).toHaveFocus();
});

test('a button that a shared panel replaces hands focus to the new tab', async () => {
  const set = (key) => (
    <SharedPanelTabs tabs={['a', 'b']} activeKey={key} panel={<input key={key} />} />
  );
  const { rerender } = render(set('a'));
  await user.click(screen.getByRole('textbox'));
  rerender(set('b'));
  expect(tab('b')).toHaveFocus();
});

test("a new panel's own focus is left alone", async () => {
  const field = <input ref={(input) => input?.focus()} />;
  const set = (key) => (
    <TabsPanels tabs={['a', 'b']} panels={[<button>Next</button>, field]} activeKey={key} />
  );
  const { rerender } = render(set('a'));
  await user.click(screen.getByText('Next'));
  rerender(set('b'));
  expect(screen.getByRole('textbox')).toHaveFocus();
});

test('after a click on plain text, a removal moves neither focus nor the page', async () => {
  onTestFinished(() => scrollTo(0, 0));
  const page = (names) => (
    <>
      <Wizard names={names} />
      <p style={{ marginTop: 3000 }}>Far below</p>
    </>
  );
  const { rerender } = render(page('a b c'));
  await user.click(screen.getByText('Next'));
  await user.click(screen.getByText('Far below'));
  rerender(page('b c'));
  rerender(page('c'));
  await painted();
  expect(document.body).toHaveFocus();
  expect(scrollY).toBeGreaterThan(2000);
});

test.each([
  ['is on that tab once it shows', async () => {}, () => tab('b')],
  [
    'stays where the user has put it since',
    () => user.click(screen.getByRole('textbox')),
    () => screen.getByRole('textbox'),
  ],
])('after an arrow to a panel that suspends the set, focus %s', async (_, meanwhile, expected) => {
  const { Slow, load } = slow();
  render(
    <>
      <Suspense fallback="Loading">
        <TabsPanels tabs={['a', 'b']} panels={[1, <Slow />]} />
      </Suspense>
      <input />
    </>,
  );
  await user.click(tab('a'));
  await user.keyboard('{ArrowRight}');
  await screen.findByText('Loading');
  await painted();
  await meanwhile();
  await waitFor(() => (load(), screen.getByText('loaded')));
  await painted();
  expect(selectedLabels()).toEqual(['b']);
  expect(expected()).toHaveFocus();
});

test('a switch forces no layout', async () => {
  const set = (key) => (
    <TabPairs
      pairs={pairsOf('a b c').map((pair) => ({ ...pair, tab: <Tab>{pair.key}</Tab> }))}
      activeKey={key}
    />
  );
  const { rerender } = render(set('a'));
  await user.click(tab('a'));
  await cdp().send('Performance.enable');
  async function countLayouts(afterEachSwitch) {
    const read = async () =>
      (await cdp().send('Performance.getMetrics')).metrics.find(
        ({ name }) => name === 'LayoutCount',
      ).value;
    const before = await read();
    for (const key of 'bc'.repeat(15)) {
      rerender(set(key));
      afterEachSwitch();
    }
    return (await read()) - before;
  }
  expect(
    await natively(() => countLayouts(() => document.body.offsetHeight)),
  ).toBeGreaterThanOrEqual(30);
  // The frames before and after have theirs.
  expect(await natively(() => countLayouts(() => {}))).toBeLessThan(10);
});

test('a set that suspends for less than a frame still knows where focus is', async () => {
  const { Slow } = slow();
  const set = (names, isLoading) => (
    <Suspense>
      <TabPairs pairs={pairsOf(names)} />
      {isLoading && <Slow />}
    </Suspense>
  );
  const { rerender } = render(set('a b'));
  await user.click(tab('a'));
  rerender(set('a b', true));
  rerender(set('a b'));
  rerender(set('b'));
  expect(tab('b')).toHaveFocus();
});
