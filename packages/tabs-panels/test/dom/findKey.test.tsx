import { Tab, findKey } from 'tabs-panels';
import { expect, test } from 'vitest';

const tabs = ['a', false, '', { key: 1, label: 'One' }, <Tab />, { key: 'null', label: 'None' }];

test.each([
  ['a', 'a'],
  ['1', 1],
  [4, 4],
  [['a', 'null'], 'a'],
  ...['b', 'A', '', '01', null, undefined, false, [], {}, Object.create(null), Symbol()].map(
    (value) => [value, undefined],
  ),
])('findKey of %o finds %o', (value, key) => {
  expect(findKey(tabs, value)).toBe(key);
});

test('findKey prefers an exact match', () => {
  expect(['1', 1].map((value) => findKey([1, '1'], value))).toEqual(['1', 1]);
});

test('0 is a key among keys, and is skipped among pairs', () => {
  expect(findKey([0, 1], '0')).toBe(0);
  expect(findKey([0, { key: 'a', label: 'A', panel: 1 }], '0')).toBeUndefined();
});
