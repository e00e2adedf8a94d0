import { unzip } from 'tabs-panels/tuples';
import { expectTypeOf, test } from 'vitest';

declare const pairs: [string, number][];

test('unzip gives two lists as long as the pairs', () => {
  const lists = unzip([
    [1, 'a'],
    [2, 'b'],
  ]);
  expectTypeOf(lists).toEqualTypeOf<[[1, 2], ['a', 'b']]>();
  expectTypeOf(unzip(pairs)).toEqualTypeOf<[string[], number[]]>();
});
