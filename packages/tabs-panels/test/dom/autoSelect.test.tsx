import { render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import { TabPairs } from 'tabs-panels';
import { SharedPanelTabs } from 'tabs-panels/extras';
import { expect, test, vi } from 'vitest';
import { pairsOf, selectedLabels, shownPanels, tab } from '../helpers';

const Set = ({ names = 'a! b c', ...props }) => (
  <TabPairs pairs={pairsOf(names)} autoSelect={false} {...props} />
);

test.each([
  {},
  { activeKey: null },
  { activeKey: false },
  { activeKey: 'z' },
  { defaultActiveKey: 'z' },
])('with %j nothing is selected, and focus alone stops on the first enabled tab', async (props) => {
  expect(renderToString(<Set {...props} />)).not.toContain('aria-selected="true"');
  render(<Set {...props} />);
  await user.tab();
  expect(tab('b')).toHaveFocus();
  expect(selectedLabels()).toEqual([]);
  expect(shownPanels()).toEqual([]);
});

test.each([
  ['{Enter}', 'b'],
  ['{ArrowRight}', 'c'],
])('%s makes the first choice, which has no previous key', async (key, expected) => {
  const [onChange, beforeChange] = [vi.fn(), vi.fn()];
  render(<Set {...{ onChange, beforeChange }} />);
  await user.tab();
  await user.keyboard(key);
  expect(selectedLabels()).toEqual([expected]);
  expect(beforeChange.mock.calls).toEqual([[expected, undefined]]);
  expect(onChange.mock.calls).toEqual([[expected, { reason: 'keyboard', previousKey: undefined }]]);
});

test.each([undefined, 'z'])('an activeKey that becomes %s selects nothing', (key) => {
  render(<Set activeKey="b" />).rerender(<Set activeKey={key} />);
  expect(selectedLabels()).toEqual([]);
});

test.each(['activeKey', 'defaultActiveKey'])('with %s, a removed tab has no heir', (prop) => {
  const props = { [prop]: 'b', onChange: vi.fn() };
  const { rerender } = render(<Set {...props} />);
  rerender(<Set {...props} names="a c" />);
  expect(selectedLabels()).toEqual([]);
  rerender(<Set {...props} />);
  expect(selectedLabels()).toEqual(['b']);
  expect(props.onChange).not.toHaveBeenCalled();
});

test('a shared panel shows with no tab selected', () => {
  render(<SharedPanelTabs tabs={['a']} panel="Help" autoSelect={false} />);
  expect(selectedLabels()).toEqual([]);
  expect(shownPanels()).toEqual(['Help']);
  expect(screen.getByRole('tabpanel')).not.toHaveAttribute('aria-labelledby');
});

test('with activeKey false, a choice is only reported', async () => {
  const onChange = vi.fn();
  render(<Set activeKey={false} onChange={onChange} />);
  await user.click(tab('b'));
  expect(selectedLabels()).toEqual([]);
  expect(onChange.mock.calls).toEqual([['b', { reason: 'pointer', previousKey: undefined }]]);
});

test.each([undefined, false])('a second click may set activeKey to %s', async (none) => {
  function Toggling() {
    const [key, setKey] = useState(none);
    const onClick = ({ currentTarget }) => currentTarget.textContent === key && setKey(none);
    return <Set activeKey={key} onChange={setKey} tabProps={{ onClick }} />;
  }
  render(<Toggling />);
  for (const expected of [['b'], [], ['b']]) {
    await user.click(tab('b'));
    expect(selectedLabels()).toEqual(expected);
  }
});
