import { move } from 'tabs-panels/tuples';
import { expectTypeOf, test } from 'vitest';

declare const names: readonly string[];

test('move keeps the length and forgets the order', () => {
  expectTypeOf(move(['a', 'b'], 0, 1)).toEqualTypeOf<['a' | 'b', 'a' | 'b']>();
  expectTypeOf(move(names, 0, 1)).toEqualTypeOf<string[]>();
});
