import type { TupleOf } from 'tabs-panels/tuples';
import { expectTypeOf, test } from 'vitest';

test('TupleOf has exactly the length asked for', () => {
  expectTypeOf<TupleOf<0, 1>>().toEqualTypeOf<readonly []>();
  expectTypeOf<TupleOf<3, 1>>().toEqualTypeOf<readonly [1, 1, 1]>();
  expectTypeOf<TupleOf<1 | 2, 1>>().toEqualTypeOf<readonly [1] | readonly [1, 1]>();
  expectTypeOf<TupleOf<101, 1>['length']>().toEqualTypeOf<101>();
  expectTypeOf<TupleOf<9999, 1>['length']>().toEqualTypeOf<9999>();
});

test('TupleOf is an array for number, and never for what is no length', () => {
  expectTypeOf<TupleOf<number, 1>>().toEqualTypeOf<readonly 1[]>();
  expectTypeOf<TupleOf<-1, 1>>().toBeNever();
  expectTypeOf<TupleOf<1.5, 1>>().toBeNever();
});
