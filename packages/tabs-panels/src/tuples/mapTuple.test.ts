import { expect, test } from 'vitest';
import { awkwardLetters } from '../../test/awkwardLists';
import { mapTuple } from './mapTuple';

test.for(awkwardLetters)('mapTuple maps %s to a plain array', ([, list]) => {
  expect(mapTuple(list, (item, index) => item + index)).toStrictEqual(['a0', 'b1']);
});

test('mapTuple maps nothing to nothing', () => {
  expect(mapTuple([], String)).toStrictEqual([]);
});

test('mapTuple visits holes, so that the result has none', () => {
  expect(mapTuple(Array(2), (_, index) => index)).toStrictEqual([0, 1]);
});
