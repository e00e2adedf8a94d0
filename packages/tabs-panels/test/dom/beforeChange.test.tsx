import { act, render } from '@testing-library/react';
import user from '@testing-library/user-event';
import { TabPairs } from 'tabs-panels';
import { expect, test, vi } from 'vitest';
import { deferred, pairsOf, selectedLabels, tab } from '../helpers';

/** A set whose every question stays open until the test answers it. */
function setUp(props) {
  const questions = [];
  const onChange = vi.fn();
  const beforeChange = () => questions[questions.push(deferred()) - 1].promise;
  const set = (names, more) => (
    <TabPairs pairs={pairsOf(names)} {...{ beforeChange, onChange, ...props, ...more }} />
  );
  const { rerender, unmount } = render(set('a b c'));
  return {
    onChange,
    questions,
    unmount,
    change: (...args) => rerender(set(...args)),
    answer: (index, allowed) => act(async () => questions[index].resolve(allowed)),
  };
}

test.each([
  [true, 'b'],
  [false, 'a'],
])('a beforeChange that returns %s leaves %s selected', async (allowed, expected) => {
  const beforeChange = vi.fn(() => allowed);
  setUp({ beforeChange });
  await user.click(tab('b'));
  expect(selectedLabels()).toEqual([expected]);
  expect(beforeChange.mock.calls).toEqual([['b', 'a']]);
});

test.each([
  [true, 'b'],
  [false, 'a'],
])(
  'a beforeChange that promises %s for an arrow key leaves %s selected',
  async (allowed, expected) => {
    const { answer } = setUp();
    await user.tab();
    await user.keyboard('{ArrowRight}');
    expect(selectedLabels()).toEqual(['a']);
    await answer(0, allowed);
    expect(selectedLabels()).toEqual([expected]);
  },
);

// oxlint-disable-next-line unicorn/no-thenable -- an answer whose `then` is no function is not a promise
test.each([undefined, null, { ok: true }, [], { then: 1 }])(
  'an answer of %j from JavaScript is no refusal',
  async (answer) => {
    setUp({ beforeChange: () => answer });
    await user.click(tab('b'));
    expect(selectedLabels()).toEqual(['b']);
  },
);

test('only the answer to the latest beforeChange counts', async () => {
  const { answer, onChange } = setUp();
  await user.click(tab('b'));
  await user.click(tab('c'));
  await answer(0, true);
  expect(selectedLabels()).toEqual(['a']);
  await answer(1, true);
  expect(onChange.mock.calls).toEqual([['c', { reason: 'pointer', previousKey: 'a' }]]);
});

test.each([
  ['going back to the selected tab', () => user.click(tab('a'))],
  ['unmounting', ({ unmount }) => unmount()],
  ['its tab has gone', ({ change }) => change('a c')],
  ['its tab is disabled', ({ change }) => change('a b! c')],
  ['the parent has moved on', ({ change }) => change('a b c', { activeKey: 'c' })],
])('a yes from beforeChange after %s changes nothing', async (_, meanwhile) => {
  const set = setUp();
  await user.click(tab('b'));
  await meanwhile(set);
  await set.answer(0, true);
  expect(set.onChange).not.toHaveBeenCalled();
  expect(selectedLabels()).not.toContain('b');
});

test('a fallback does not call beforeChange', () => {
  const { change, questions } = setUp();
  change('b c');
  expect(selectedLabels()).toEqual(['b']);
  expect(questions).toEqual([]);
});
