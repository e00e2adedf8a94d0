// What depends on the event that the browser is handling.
import { render, screen, waitFor } from '@testing-library/react';
import { useState, version } from 'react';
import { Tab, TabPairs, useTabs } from 'tabs-panels';
import { useUrlKey } from 'tabs-panels/extras';
import { expect, onTestFinished, test, vi } from 'vitest';
import { deferred, pairsOf, selectedLabels, tab } from '../helpers';
import { natively, painted, user } from './user';

test('a change through useTabs says what made it', async () => {
  const onChange = vi.fn();
  const Next = () => <button onClick={useTabs().next}>Next</button>;
  render(
    <TabPairs
      pairs={pairsOf('a b c', () => (
        <Next />
      ))}
      onChange={onChange}
    />,
  );
  await user.click(screen.getByRole('button'));
  await user.keyboard('{Tab}{Tab}{Enter}');
  expect(onChange.mock.calls.map(([, { reason }]) => reason)).toEqual(['pointer', 'keyboard']);
});

test('a key that is held down moves the selection, and the URL gets where it ends', async () => {
  const start = location.href;
  onTestFinished(() => history.replaceState(null, '', start));
  const pairs = pairsOf('a b c d e f g');
  const Linked = () => <TabPairs pairs={pairs} {...useUrlKey(pairs, { history: 'replace' })} />;
  render(<Linked />);
  await user.click(tab('a'));
  const writes = vi.spyOn(history, 'replaceState');
  await user.keyboard('{ArrowRight>40/}');
  expect(selectedLabels()).toEqual(['f']);
  await waitFor(() => expect(location.search).toContain('tab=f'));
  expect(writes.mock.calls.length).toBeLessThan(10);
});

test.each(['div', 'li', 'a'])('Enter selects a tab that is a <%s> with no href', async (as) => {
  const pairs = pairsOf('a b').map((pair) => ({ ...pair, tab: <Tab as={as}>{pair.key}</Tab> }));
  render(<TabPairs pairs={pairs} activation="manual" />);
  await user.click(tab('a'));
  await user.keyboard('{ArrowRight}{Enter}');
  expect(selectedLabels()).toEqual(['b']);
});

test.runIf(!version.startsWith('18')).each([
  [false, () => user.click(tab('b'))],
  [true, () => user.click(tab('b'))],
  [true, () => (tab('a').focus(), user.keyboard('{ArrowRight}'))],
])(
  'the user can pick the tab that a pending action chose (controlled: %s)',
  async (isControlled, pick) => {
    const action = deferred();
    onTestFinished(() => natively(async () => (action.resolve(), painted())));
    function Step() {
      const { next } = useTabs();
      return (
        <form action={() => (next(), action.promise)}>
          <button>Save</button>
        </form>
      );
    }
    function Page() {
      const [key, setKey] = useState('a');
      const pairs = pairsOf('a b', () => <Step />);
      return (
        <TabPairs pairs={pairs} activeKey={isControlled ? key : undefined} onChange={setKey} />
      );
    }
    render(<Page />);
    await user.click(screen.getByText('Save'));
    expect(selectedLabels()).toEqual(['a']);
    await pick();
    expect(selectedLabels()).toEqual(['b']);
  },
);

test('with the tab in the hash, an anchor keeps it, and Back and Forward restore each one', async () => {
  const start = location.href;
  onTestFinished(() => history.replaceState(null, '', start));
  const pairs = pairsOf('a b c');
  const Linked = () => <TabPairs pairs={pairs} {...useUrlKey(pairs, { in: 'hash' })} />;
  render(<a href="#notes">Notes</a>);
  render(<Linked />);
  const follow = () => user.click(screen.getByRole('link'));
  const go = (steps) => () =>
    natively(
      () =>
        new Promise(
          (done) => (addEventListener('popstate', done, { once: true }), history.go(steps)),
        ),
    );
  for (const [step, expected] of [
    [() => user.click(tab('b')), 'b'],
    [follow, 'b'],
    [() => user.click(tab('c')), 'c'],
    [follow, 'c'],
    [go(-2), 'b'],
    [go(-2), 'a'],
    [go(4), 'c'],
  ]) {
    await step();
    await painted();
    expect(selectedLabels()).toEqual([expected]);
  }
});
