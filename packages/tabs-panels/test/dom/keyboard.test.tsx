import { createEvent, fireEvent, render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { Tab, TabPairs, TabsPanels } from 'tabs-panels';
import { expect, test, vi } from 'vitest';
import { pairsOf, selectedLabels, tab } from '../helpers';

test.each([
  ['{ArrowRight}', {}, 'd'],
  ['{ArrowLeft}', {}, 'e'],
  ['{End}', {}, 'e'],
  ['{End}{Home}', {}, 'b'],
  ['{End}{ArrowRight}', {}, 'b'],
  ['{ArrowLeft}', { loop: false }, 'b'],
  ['{End}{ArrowRight}', { loop: false }, 'e'],
  ['{ArrowDown}', { orientation: 'vertical' }, 'd'],
  ['{ArrowUp}', { orientation: 'vertical' }, 'e'],
])('%s with %j reaches %s', async (keys, props, expected) => {
  render(<TabPairs pairs={pairsOf('a! b c! d e f!')} {...props} />);
  await user.tab();
  await user.keyboard(keys);
  expect(selectedLabels()).toEqual([expected]);
  expect(tab(expected)).toHaveFocus();
});

test.each([
  [{ key: 'ArrowDown' }, {}],
  [{ key: 'ArrowRight' }, { orientation: 'vertical' }],
  [{ key: 'ArrowRight', altKey: true }, {}],
  [{ key: 'ArrowRight', metaKey: true }, {}],
  [{ key: 'ArrowRight', shiftKey: true }, {}],
  [{ key: 'End', ctrlKey: true }, {}],
  [{ key: 'Delete' }, {}],
])('%j with %j is left to the browser', (init, props) => {
  render(<TabPairs pairs={pairsOf('a b')} {...props} />);
  const event = createEvent.keyDown(tab('a'), init);
  fireEvent(tab('a'), event);
  expect(event.defaultPrevented).toBe(false);
  expect(selectedLabels()).toEqual(['a']);
});

test.each(['{Enter}', ' '])('with manual activation, arrows move and "%s" selects', async (key) => {
  const onChange = vi.fn();
  render(<TabPairs pairs={pairsOf('a b c')} activation="manual" onChange={onChange} />);
  await user.tab();
  await user.keyboard('{ArrowRight}{ArrowRight}');
  expect(selectedLabels()).toEqual(['a']);
  await user.keyboard(key);
  expect(onChange.mock.calls).toEqual([['c', { reason: 'keyboard', previousKey: 'a' }]]);
});

test('keys typed in a control inside a tab are left alone', async () => {
  const onClose = vi.fn();
  render(
    <TabsPanels
      tabs={[
        <Tab href="#a">
          <input />
        </Tab>,
        'b',
      ]}
      panels={[1, 2]}
      onClose={onClose}
    />,
  );
  screen.getByRole('textbox').focus();
  await user.keyboard('a b{Home}{Delete}{End}{ArrowRight}');
  expect(screen.getByRole('textbox')).toHaveValue(' b');
  expect(screen.getByRole('textbox')).toHaveFocus();
  expect(onClose).not.toHaveBeenCalled();
});

test('a vertical list says so', () => {
  render(<TabPairs pairs={pairsOf('a')} orientation="vertical" />);
  expect(screen.getByRole('tablist')).toHaveAttribute('aria-orientation', 'vertical');
});

test('the selected tab is a stop again as soon as focus has left the list', () => {
  render(<TabPairs pairs={pairsOf('a b')} defaultActiveKey="b" activation="manual" />);
  tab('a').focus();
  fireEvent.keyDown(tab('a'), { key: 'Tab' });
  screen.getByRole('tabpanel').focus();
  expect(tab('b')).toHaveAttribute('tabindex', '0');
});

test('with findInPage, Tab skips hidden panels where there is no search to open them', async () => {
  render(<TabsPanels tabs={['a', 'b']} panels={['text', <input />]} findInPage />);
  render(<button>after</button>);
  await user.keyboard('{Tab}{Tab}{Tab}');
  expect(screen.getByText('after')).toHaveFocus();
});
