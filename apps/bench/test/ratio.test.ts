import { expect, test } from 'vitest';
import { formatRatio, isRepeatable, ratioOf } from '../src/ratio.ts';

test('a ratio pairs the rounds, so a slow round of both does not widen its interval', () => {
  // The log ratios are 0.1, 0.2 and 0.3, whose interval is 0.2 ± 4.303 × 0.1 / √3.
  const baseline = [10, 1000, 10];
  const times = baseline.map((time, round) => time * Math.exp(0.1 * (round + 1)));
  const { value, low, high } = ratioOf(times, baseline);
  expect([value, low, high].map((each) => Math.log(each).toFixed(3))).toEqual([
    '0.200',
    '-0.048',
    '0.448',
  ]);
});

test.each([
  [{ value: 0.274, low: 0.251, high: 0.299 }, '0.27 (0.25–0.30)'],
  [{ value: 1.234, low: 1.08, high: 1.41 }, '1.2 (1.0–1.5)'],
  [{ value: 9.61, low: 7.9, high: 11.7 }, '10 (7–12)'],
])('%j prints as %s', (ratio, text) => {
  expect(formatRatio(ratio)).toBe(text);
});

test.each([
  [1.14, true],
  [1.16, false],
  [0.86, false],
])('a control of %d may be published: %s', (value, expected) => {
  expect(isRepeatable({ value })).toBe(expected);
});
