import { expect, test } from 'vitest';
import { awkwardLetters, awkwardLists } from '../../test/awkwardLists';
import { unzip } from './unzip';

test.for(awkwardLists(['a', 1], ['b', 2]))('unzip unzips %s to plain arrays', ([, pairs]) => {
  expect(unzip(pairs)).toStrictEqual([
    ['a', 'b'],
    [1, 2],
  ]);
});

test.for(awkwardLetters)('unzip reads a pair that is %s', ([, pair]) => {
  expect(unzip([pair])).toStrictEqual([['a'], ['b']]);
});

test('unzip unzips nothing to two empty lists', () => {
  expect(unzip([])).toStrictEqual([[], []]);
});
