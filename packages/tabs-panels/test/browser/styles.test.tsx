import { render, screen, waitFor } from '@testing-library/react';
import { TabPairs, TabsPanels } from 'tabs-panels';
import 'tabs-panels/styles.css';
import { expect, onTestFinished, test } from 'vitest';
import { cdp } from 'vitest/browser';
import { pairsOf, tab } from '../helpers';
import { emulate, painted, user } from './user';

const pairs = pairsOf('one three seventeen');
const mark = (name) => getComputedStyle(tab(name).parentElement, '::after');

const expectMarkOn = (name) =>
  waitFor(() => {
    const { offsetLeft, offsetTop, offsetWidth } = tab(name);
    const { left, top, right } = mark(name);
    const width = tab(name).parentElement.clientWidth - parseFloat(left) - parseFloat(right);
    const errors = [
      parseFloat(left) - offsetLeft,
      parseFloat(top) - offsetTop,
      width - offsetWidth,
    ];
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1.5);
  });

test.each([
  {},
  { dir: 'rtl' },
  { orientation: 'vertical' },
  { 'data-look': 'pill' },
  { style: { scale: 0.5 } },
])('with %j, the mark follows the selection and a late font', async (props) => {
  const { container } = render(<TabPairs pairs={pairs} {...props} />);
  await user.click(tab('three'));
  await expectMarkOn('three');
  container.style.font = '30px monospace';
  await expectMarkOn('three');
});

test('the mark slides, unless motion is reduced', async () => {
  render(<TabPairs pairs={pairs} />);
  await painted();
  const slides = [];
  screen
    .getByRole('tablist')
    .addEventListener('transitionrun', (event) => slides.push(event.propertyName));
  await user.click(tab('three'));
  await waitFor(() => expect(slides).toContain('left'));
  await emulate('prefers-reduced-motion', 'reduce');
  expect(mark('three').transitionDuration).toBe('0s');
});

test('a nested set has its own look and its own mark', async () => {
  const look = (name) =>
    ['borderRadius', 'borderWidth', 'backgroundColor'].map((each) => mark(name)[each]);
  render(
    <>
      <TabsPanels tabs={['alone']} panels={[1]} />
      <TabsPanels
        tabs={['outer']}
        panels={[<TabPairs pairs={pairs} />]}
        data-look="pill"
        orientation="vertical"
      />
    </>,
  );
  expect(look('one')).toEqual(look('alone'));
  expect(look('one')).not.toEqual(look('outer'));
  await Promise.all(['alone', 'outer', 'one'].map(expectMarkOn));
});

test("a variable themes the stylesheet, and the app's weakest rule overrides it", () => {
  render(
    <div style={{ '--tabs-accent': 'rgb(1, 2, 3)' }}>
      <style>{':where(button) { padding: 1px }'}</style>
      <TabPairs pairs={pairs} />
    </div>,
  );
  expect(mark('one').borderBottomColor).toBe('rgb(1, 2, 3)');
  expect(getComputedStyle(tab('one')).padding).toBe('1px');
});

test('keyboard focus is visible', async () => {
  render(<TabPairs pairs={pairs} />);
  await user.click(tab('one'));
  await user.keyboard('{ArrowRight}');
  expect(getComputedStyle(tab('three')).outline).toMatch(/solid 2px/);
});

test('in forced colours, a border tells the selected tab from the others', async () => {
  await emulate('forced-colors', 'active');
  render(<TabPairs pairs={pairs} />);
  const [selected, other] = ['one', 'three'].map((name) => getComputedStyle(tab(name)));
  expect(selected.borderBottomColor).not.toBe(other.borderBottomColor);
  expect(mark('one').content).toBe('none');
});

test('on a touch screen, tabs are 44 pixels each way', async () => {
  await cdp().send('Emulation.setTouchEmulationEnabled', { enabled: true });
  onTestFinished(() => cdp().send('Emulation.setTouchEmulationEnabled', { enabled: false }));
  render(<TabPairs pairs={pairsOf('i')} />);
  expect([tab('i').offsetWidth, tab('i').offsetHeight]).toEqual([44, 44]);
});
