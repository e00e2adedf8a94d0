import { act, render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { StrictMode, useEffect, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { Tab, TabPairs, TabsPanels } from 'tabs-panels';
import { expect, test, vi } from 'vitest';
import { selectedLabels, shownPanels, tab } from '../helpers';

const Nothing = () => null;
const Translated = ({ text }) => text;
const labels = () => screen.getAllByRole('tab').map((each) => each.textContent);

test('a label is any node, and has its tab in server HTML', async () => {
  const set = (
    <TabPairs
      pairs={[
        {
          key: 'a',
          label: (
            <>
              <b>In</b>box
            </>
          ),
          panel: 1,
        },
        { key: 'b', label: <Translated text="Sent" />, panel: 2 },
        { key: 'c', label: <Nothing />, panel: 3 },
      ]}
    />
  );
  expect(renderToString(set).match(/role="tab"/g)).toHaveLength(3);
  render(set);
  await user.click(screen.getByText('In'));
  await user.keyboard('{ArrowRight}');
  expect(labels()).toEqual(['Inbox', 'Sent', '']);
  expect(shownPanels()).toEqual(['2']);
});

test.each([
  [
    'a fragment',
    <>
      <svg /> a
    </>,
  ],
  ['an element', <b>a</b>],
  ['a component', <Translated text="a" />],
])('a tab that is %s with no Tab becomes the label', async (_, content) => {
  const [onChange, onMount] = [vi.fn(), vi.fn()];
  function Last() {
    useEffect(() => void onMount(), []);
    return 'last';
  }
  render(
    <TabsPanels
      tabs={[<Nothing />, content, <Nothing />, <Translated text="b" />, 'c']}
      panels={[0, 1, 2, 3, <Last />]}
      activation="manual"
      onChange={onChange}
    />,
    { wrapper: StrictMode },
  );
  expect(labels().map((each) => each.trim())).toEqual(['a', 'b', 'c']);
  expect(shownPanels()).toEqual(['1']);
  expect(onChange).not.toHaveBeenCalled();
  expect(onMount).not.toHaveBeenCalled();

  await user.tab();
  await user.keyboard('{ArrowRight}{Enter}');
  expect(screen.getByRole('tabpanel', { name: 'b' })).toHaveTextContent('3');
  await user.keyboard('{ArrowLeft} ');
  expect(shownPanels()).toEqual(['1']);
  await user.click(tab('b'));
  expect(onChange).toHaveBeenCalledTimes(3);
});

test('a wrapper may go from content to a Tab to nothing and back, and keeps its state', async () => {
  let show;
  function Changing() {
    const [content, setContent] = useState('Loading');
    useEffect(() => void (show = setContent), []);
    return content;
  }
  render(<TabsPanels tabs={['a', <Changing />]} panels={[1, 2]} />);
  expect(labels()).toEqual(['a', 'Loading']);
  for (const [content, expected] of [
    [<Tab>b</Tab>, ['a', 'b']],
    [null, ['a']],
    ['text', ['a', 'text']],
  ]) {
    await act(async () => show(content));
    expect(labels()).toEqual(expected);
    await user.click(tab(expected.at(-1)));
    expect(selectedLabels()).toEqual([expected.at(-1)]);
  }
});

test("content beside one wrapper's Tab is not taken for another's label", () => {
  const Divided = () => (
    <>
      <Tab>a</Tab>
      <span aria-hidden>|</span>
    </>
  );
  const Empty = () => <span />;
  render(<TabsPanels tabs={[<Divided />, <Nothing />, <Empty />, 'd']} panels={[1, 2, 3, 4]} />);
  expect(labels()).toEqual(['a', 'd']);
});

test('an empty string is skipped, but an empty key is a tab', () => {
  render(<TabsPanels tabs={['', { key: '', tab: 'a' }]} panels={[1, 2]} />);
  expect(labels()).toEqual(['a']);
  expect(shownPanels()).toEqual(['2']);
});

test('panels by key follow their tabs in any order and number', async () => {
  const panels = { b: 'second', 1: 'third', a: 'first', unused: 'never' };
  render(<TabsPanels tabs={['a', false, 'b', { key: 1, tab: 'c' }]} panels={panels} />);
  expect(shownPanels()).toEqual(['first']);
  await user.click(tab('b'));
  expect(shownPanels()).toEqual(['second']);
  await user.click(tab('c'));
  expect(shownPanels()).toEqual(['third']);
});

test('a wrapper that renders nothing mounts once, beside an element that is a label', () => {
  const onMount = vi.fn();
  const Forbidden = () => (useEffect(() => void onMount(), []), null);
  render(<TabsPanels tabs={[<Forbidden />, <b>b</b>]} panels={[1, 2]} />);
  expect(selectedLabels()).toEqual(['b']);
  expect(onMount).toHaveBeenCalledOnce();
});
