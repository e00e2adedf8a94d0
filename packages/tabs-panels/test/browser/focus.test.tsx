import { act, render, screen, within } from '@testing-library/react';
import { createPortal } from 'react-dom';
import { TabPairs, TabsPanels } from 'tabs-panels';
import { expect, onTestFinished, test, vi } from 'vitest';
import { pairsOf, selectedLabels, tab } from '../helpers';
import { user } from './user';

const Page = ({ names = 'a b c', ...props }) => (
  <>
    <button>before</button>
    <TabPairs
      pairs={pairsOf(names, (key) => (
        <input aria-label={key} />
      ))}
      {...props}
    />
  </>
);

test('Tab enters the list on the selected tab, and goes on to its panel', async () => {
  render(<Page defaultActiveKey="b" />);
  await user.click(screen.getByText('before'));
  await user.tab();
  expect(tab('b')).toHaveFocus();
  await user.tab();
  expect(screen.getByRole('tabpanel')).toHaveFocus();
});

test.each([
  ['{ArrowLeft}', false, () => screen.getByRole('tabpanel')],
  ['{ArrowRight}', true, () => screen.getByText('before')],
])(
  'after a manual %s, Tab leaves in one press and returns to the selection',
  async (key, shift, next) => {
    render(<Page defaultActiveKey="b" activation="manual" />);
    await user.click(tab('b'));
    await user.keyboard(key);
    await user.tab({ shift });
    expect(next()).toHaveFocus();
    await user.tab({ shift: !shift });
    expect(tab('b')).toHaveFocus();
  },
);

test('direction is read when the key is pressed, and never written', async () => {
  const { container } = render(<Page />);
  await user.click(tab('a'));
  container.style.direction = 'rtl';
  await user.keyboard('{ArrowLeft}');
  expect(selectedLabels()).toEqual(['b']);
  expect(container.querySelector('[dir]')).toBeNull();
});

test("a field's blur runs before the change", async () => {
  const calls = [];
  render(
    <TabsPanels
      tabs={['a', 'b']}
      panels={[<input onBlur={() => calls.push('blur')} />, 2]}
      lifetime="active"
      onChange={() => calls.push('change')}
    />,
  );
  await user.click(screen.getByRole('textbox'));
  await user.click(tab('b'));
  expect(calls).toEqual(['blur', 'change']);
});

test('a click focuses the tab even where the press does not, as in Safari', async () => {
  render(<Page onMouseDown={(event) => event.preventDefault()} />);
  await user.click(tab('b'));
  expect(tab('b')).toHaveFocus();
});

test('focus stays where the user put it while a parent refuses or is late', async () => {
  const { rerender } = render(<Page activeKey="a" />);
  await user.click(tab('a'));
  await user.keyboard('{ArrowRight}{ArrowRight}');
  expect(tab('c')).toHaveFocus();
  rerender(<Page activeKey="b" />);
  expect(tab('c')).toHaveFocus();
});

test('no change pulls focus in from outside', async () => {
  const { rerender } = render(<Page activeKey="a" />);
  await user.click(tab('a'));
  await user.click(screen.getByText('before'));
  rerender(<Page activeKey="b" />);
  rerender(<Page activeKey="b" names="c" />);
  expect(screen.getByText('before')).toHaveFocus();
});

test('a removal does not take focus that the user had dropped', async () => {
  const { rerender } = render(<Page />);
  await user.click(tab('a'));
  act(() => tab('a').blur());
  rerender(<Page names="b c" />);
  expect(document.body).toHaveFocus();
});

test.each([
  ['tab', () => tab('b')],
  ['panel', () => screen.getByRole('textbox')],
])('focus in a removed %s moves to the tab that is selected next', async (_, holder) => {
  const { rerender } = render(<Page defaultActiveKey="b" />);
  await user.click(holder());
  rerender(<Page names="a c" />);
  expect(tab('c')).toHaveFocus();
});

test.each(['c a b', 'b c a'])('a focused tab keeps focus when reordered to "%s"', async (names) => {
  const { rerender } = render(<Page />);
  await user.click(tab('a'));
  rerender(<Page names={names} />);
  expect(tab('a')).toHaveFocus();
});

test("a nested set's keys and clicks are its own", async () => {
  const onChange = vi.fn();
  render(<TabsPanels tabs={['x', 'y']} panels={[<Page />, 2]} onChange={onChange} />);
  await user.click(tab('b'));
  await user.keyboard('{End}{ArrowRight}');
  expect(selectedLabels()).toEqual(['x', 'a']);
  expect(onChange).not.toHaveBeenCalled();
});

function attach(tag) {
  const element = document.body.appendChild(document.createElement(tag));
  onTestFinished(() => element.remove());
  return element;
}

test.each([
  ['a shadow root', () => attach('div').attachShadow({ mode: 'open' })],
  ['an iframe', () => attach('iframe').contentDocument.body],
])('keys and focus work in %s', async (_, createHost) => {
  const host = createHost().appendChild(document.createElement('div'));
  const focused = () => host.getRootNode().activeElement.textContent;
  const { rerender } = render(createPortal(<Page />, host));
  act(() => within(host).getByRole('tab', { name: 'a' }).focus());
  await user.keyboard('{ArrowRight}');
  expect(focused()).toBe('b');
  expect(within(host).getByRole('tab', { selected: true })).toHaveTextContent('b');
  rerender(createPortal(<Page names="a c" />, host));
  expect(focused()).toBe('c');
});
