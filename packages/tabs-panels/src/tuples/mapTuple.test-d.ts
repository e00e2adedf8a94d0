import { mapTuple } from 'tabs-panels/tuples';
import { expectTypeOf, test } from 'vitest';

declare class Scores extends Array<number> {
  total: number;
}
declare const scores: Scores;
declare const strings: TemplateStringsArray;

test('mapTuple keeps the length, and gives the callback each item', () => {
  const lengths = mapTuple(['a', 'bc'], (item) => {
    expectTypeOf(item).toEqualTypeOf<'a' | 'bc'>();
    return item.length;
  });
  expectTypeOf(lengths).toEqualTypeOf<[number, number]>();
});

test('mapTuple gives a plain array for a subclass', () => {
  expectTypeOf(mapTuple(scores, String)).toEqualTypeOf<string[]>();
  expectTypeOf(mapTuple(strings, Number)).toEqualTypeOf<number[]>();
});
