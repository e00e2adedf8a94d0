import { act, render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { startTransition, Suspense, useState } from 'react';
import { Tab, TabPairs, TabsPanels } from 'tabs-panels';
import { SharedPanelTabs } from 'tabs-panels/extras';
import { expect, test, vi } from 'vitest';
import { pairsOf, selectedLabels, shownPanels, slow, tab } from '../helpers';

function setUp(names, props) {
  const onChange = vi.fn();
  const set = (list, more) => (
    <TabPairs pairs={pairsOf(list)} {...{ onChange, ...props, ...more }} />
  );
  const { rerender } = render(set(names));
  return { onChange, change: (...args) => rerender(set(...args)) };
}

test('a parent that applies a key whose tab has gone meanwhile hears what shows', async () => {
  const { onChange, change } = setUp('a b c', { activeKey: 'c' });
  await user.click(tab('b'));
  change('a c');
  change('a c', { activeKey: 'b' });
  expect(selectedLabels()).toEqual(['c']);
  expect(onChange.mock.lastCall).toEqual(['c', { reason: 'fallback', previousKey: 'b' }]);
});

test('a click on a tab that the app has selected calls no onChange', async () => {
  const { onChange, change } = setUp('a b c', { activeKey: 'a' });
  await user.click(tab('b'));
  change('a b c', { activeKey: 'c' });
  await user.click(tab('c'));
  expect(onChange).toHaveBeenCalledOnce();
});

test.each(['', 'a! c!'])('the selection outlives the list "%s"', async (between) => {
  const { onChange, change } = setUp('a b c');
  await user.click(tab('b'));
  change(between);
  change('a b c');
  expect(selectedLabels()).toEqual(['b']);
  expect(onChange).toHaveBeenCalledOnce();
});

test.each(['activeKey', 'defaultActiveKey'])(
  'with %s, a tab that does not return from an empty list has its neighbour reported to onChange',
  (prop) => {
    const { onChange, change } = setUp('a b c', { [prop]: 'b' });
    change('');
    change('a c');
    expect(selectedLabels()).toEqual(['c']);
    expect(onChange.mock.calls).toEqual([['c', { reason: 'fallback', previousKey: 'b' }]]);
  },
);

test.each([undefined, null])(
  'an activeKey that becomes %s leaves the tab as it is',
  async (none) => {
    const { change } = setUp('a b c');
    await user.click(tab('b'));
    change('a b c', { activeKey: 'c' });
    change('a b c', { activeKey: none });
    expect(selectedLabels()).toEqual(['c']);
  },
);

test.each([{}, { href: '#a' }])(
  'beforeChange guards the tab that shows for a missing activeKey: %j',
  async (props) => {
    const [beforeChange, onChange] = [vi.fn(() => false), vi.fn()];
    const pairs = [{ key: 'a', tab: <Tab {...props}>a</Tab>, panel: 1 }];
    render(<TabPairs activeKey="z" {...{ pairs, beforeChange, onChange }} />);
    await user.click(tab('a'));
    expect(beforeChange).toHaveBeenCalledOnce();
    expect(onChange).not.toHaveBeenCalled();
    expect(location.hash).toBe('');
  },
);

test('a shared panel keeps its state while there are no tabs', () => {
  const set = (tabs) => <SharedPanelTabs tabs={tabs} panel={<input />} />;
  const { rerender } = render(set(['a', 'b']));
  screen.getByRole('textbox').value = 'kept';
  rerender(set([]));
  expect(shownPanels()).toEqual([]);
  rerender(set(['x']));
  expect(screen.getByRole('textbox')).toHaveValue('kept');
});

test.each([
  ['pointer', () => user.click(tab('a'))],
  ['keyboard', () => user.keyboard('{ArrowLeft}')],
])('going back by %s while a transition waits ends on the first tab', async (reason, goBack) => {
  const { Slow, load } = slow();
  const onChange = vi.fn();
  function App() {
    const [key, setKey] = useState('a');
    onChange.mockImplementation((next) => startTransition(() => setKey(next)));
    return (
      <TabsPanels tabs={['a', 'b']} panels={[1, <Slow />]} activeKey={key} onChange={onChange} />
    );
  }
  render(
    <Suspense>
      <App />
    </Suspense>,
  );
  await user.click(tab('b'));
  await goBack();
  await act(async () => load());
  expect(selectedLabels()).toEqual(['a']);
  expect(onChange.mock.lastCall).toEqual(['a', { reason, previousKey: 'b' }]);
});
