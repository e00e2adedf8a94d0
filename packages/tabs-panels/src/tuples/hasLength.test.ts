import { expect, test } from 'vitest';
import { awkwardLetters } from '../../test/awkwardLists';
import { hasLength } from './hasLength';

test.for(awkwardLetters)('hasLength is true for the exact length of %s', ([, list]) => {
  expect([1, 2, 3].map((length) => hasLength(list, length))).toEqual([false, true, false]);
});

test('an empty list has the length 0', () => {
  expect(hasLength([], 0)).toBe(true);
});
