import { zip } from 'tabs-panels/tuples';
import { expectTypeOf, test } from 'vitest';

declare const names: string[];

test('zip pairs item with item', () => {
  const pairs = zip([1, 2], ['a', 'b']);
  expectTypeOf(pairs).toEqualTypeOf<[[1, 'a'], [2, 'b']]>();
});

test('zip takes the length from whichever list has one', () => {
  expectTypeOf(zip(names, names)).toEqualTypeOf<[string, string][]>();
  expectTypeOf(zip([1], names)).toEqualTypeOf<[[1, string]]>();
  expectTypeOf(zip(names, [1])).toEqualTypeOf<[[string, 1]]>();
});

test('zip refuses known lengths that differ', () => {
  // @ts-expect-error shorter
  zip([1, 2], ['a']);
  // @ts-expect-error longer
  zip([], ['a']);
});

test('zip takes arrays of a type parameter', () => {
  const label = <Item>(items: Item[]): [string, Item][] => zip(names, items);
  expectTypeOf(label([1])).toEqualTypeOf<[string, number][]>();
});
