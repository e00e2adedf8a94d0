import { render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { useEffect } from 'react';
import { TabPairs, TabsPanels, usePanelActive } from 'tabs-panels';
import { expect, test } from 'vitest';
import { pairsOf, tab } from '../helpers';

const fields = (names) => pairsOf(names, (key) => <input aria-label={key} />);
const mounted = () =>
  screen.getAllByRole('textbox', { hidden: true }).map((each) => each.ariaLabel);

test.each([
  [undefined, ['a'], ['a', 'b'], 'typed'],
  ['visited', ['a'], ['a', 'b'], 'typed'],
  ['paused', ['a'], ['a', 'b'], 'typed'],
  ['active', ['a'], ['b'], ''],
  ['always', ['a', 'b', 'c'], ['a', 'b', 'c'], 'typed'],
])(
  'the lifetime %s mounts the right panels',
  async (lifetime, atFirst, afterSwitch, valueOnReturn) => {
    render(<TabPairs pairs={fields('a b c')} lifetime={lifetime} />);
    expect(mounted()).toEqual(atFirst);
    await user.type(screen.getByRole('textbox'), 'typed');
    await user.click(tab('b'));
    expect(mounted()).toEqual(afterSwitch);
    await user.click(tab('a'));
    expect(screen.getByRole('textbox')).toHaveValue(valueOnReturn);
  },
);

test("a tab's lifetime overrides the set's", () => {
  const [a, b, c] = fields('a b c');
  render(<TabPairs pairs={[a, b, { ...c, lifetime: 'always' }]} lifetime="active" />);
  expect(mounted()).toEqual(['a', 'c']);
});

test('a tab that is removed and added again starts unvisited', async () => {
  const { rerender } = render(<TabPairs pairs={fields('a b')} />);
  await user.click(tab('b'));
  rerender(<TabPairs pairs={fields('b')} />);
  rerender(<TabPairs pairs={fields('a b')} />);
  expect(mounted()).toEqual(['b']);
});

test('paused stops effects where React can, and is visited where it cannot', async () => {
  let running = false;
  function Poll() {
    useEffect(() => {
      running = true;
      return () => void (running = false);
    }, []);
    return null;
  }
  render(<TabsPanels tabs={['a', 'b']} panels={[<Poll />, 2]} lifetime="paused" />);
  await user.click(tab('b'));
  expect(running).toBe(process.env.REACT_MAJOR === '18');
  await user.click(tab('a'));
  expect(running).toBe(true);
});

test('usePanelActive is true only while every panel round it is shown', async () => {
  const Probe = () => <output>{String(usePanelActive())}</output>;
  const states = () => screen.getAllByRole('status', { hidden: true }).map((each) => each.value);
  const inner = <TabsPanels tabs={['x', 'y']} panels={[<Probe />, <Probe />]} lifetime="always" />;
  render(
    <>
      <Probe />
      <TabsPanels tabs={['a', 'b']} panels={[inner, <Probe />]} lifetime="always" />
    </>,
  );
  expect(states()).toEqual(['true', 'true', 'false', 'false']);
  await user.click(tab('b'));
  expect(states()).toEqual(['true', 'false', 'false', 'true']);
});

test('panels keep their DOM order when tabs are reordered', () => {
  const { rerender } = render(<TabPairs pairs={fields('a b c')} lifetime="always" />);
  rerender(<TabPairs pairs={fields('c a b')} lifetime="always" />);
  expect(screen.getAllByRole('tab').map((each) => each.textContent)).toEqual(['c', 'a', 'b']);
  expect(mounted()).toEqual(['a', 'b', 'c']);
});
