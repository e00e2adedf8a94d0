import { expect, test } from 'vitest';
import { awkwardLetters } from '../../test/awkwardLists';
import { zip } from './zip';

test.for(awkwardLetters)('zip zips %s on either side', ([, list]) => {
  expect(zip(list, [1, 2])).toStrictEqual([
    ['a', 1],
    ['b', 2],
  ]);
  expect(zip([1, 2], list)).toStrictEqual([
    [1, 'a'],
    [2, 'b'],
  ]);
});

test('zip zips empty lists', () => {
  expect(zip([], [])).toStrictEqual([]);
});

test.each([
  [[1, 2], [1], '2 and 1'],
  [[], [1], '0 and 1'],
])('%j and %j throw a RangeError that names both lengths', (first, second, lengths) => {
  expect(() => zip(first, second)).toThrow(RangeError);
  expect(() => zip(first, second)).toThrow(lengths);
});
