import { expect, test } from 'vitest';
import { awkwardLetters } from '../../test/awkwardLists';
import { move } from './move';

test.each([
  [0, 2, 'bca'],
  [2, 0, 'cab'],
  [1, 1, 'abc'],
  [0, 99, 'bca'],
  [2, -1, 'cab'],
  [-1, 0, 'abc'],
  [3, 0, 'abc'],
  [0.5, 2, 'abc'],
  [NaN, 1, 'abc'],
  [1, NaN, 'abc'],
])('from %d to %d gives %s', (from, to, expected) => {
  expect(move(['a', 'b', 'c'], from, to)).toStrictEqual(expected.split(''));
});

test.for(awkwardLetters)('move copies %s to a plain array', ([, list]) => {
  expect(move(list, 0, 1)).toStrictEqual(['b', 'a']);
  expect(list[0]).toBe('a');
});

test('an empty list stays empty', () => {
  expect(move([], 0, 0)).toStrictEqual([]);
});
