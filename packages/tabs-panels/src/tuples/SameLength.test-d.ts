import type { SameLength } from 'tabs-panels/tuples';
import { expectTypeOf, test } from 'vitest';

test('SameLength follows the shape of its list', () => {
  expectTypeOf<SameLength<[], 0>>().toEqualTypeOf<readonly []>();
  expectTypeOf<SameLength<readonly ['a', 'b'], 0>>().toEqualTypeOf<readonly [0, 0]>();
  expectTypeOf<SameLength<['a', 'b'?], 0>>().toEqualTypeOf<readonly [0, 0?]>();
  expectTypeOf<SameLength<['a'] | ['a', 'b'], 0>>().toEqualTypeOf<readonly [0] | readonly [0, 0]>();
  expectTypeOf<SameLength<['a', 'b'] & { brand: 1 }, 0>>().toEqualTypeOf<readonly [0, 0]>();
  expectTypeOf<SameLength<string[], 0>>().toEqualTypeOf<readonly 0[]>();
});

declare function plot<const Xs extends readonly number[]>(xs: Xs, ys: SameLength<Xs, number>): void;

test('SameLength holds two arguments to one length', () => {
  plot([1, 2], [3, 4]);
  // @ts-expect-error too few
  plot([1, 2], [3]);
  // @ts-expect-error too many
  plot([1, 2], [3, 4, 5]);
});
