import { hasLength } from 'tabs-panels/tuples';
import { expectTypeOf, test } from 'vitest';

declare const names: string[];
declare const frozen: readonly string[];
declare const count: number;

test('hasLength narrows, and keeps readonly', () => {
  if (hasLength(names, 2)) expectTypeOf(names).toEqualTypeOf<[string, string]>();
  else expectTypeOf(names).toEqualTypeOf<string[]>();
  if (hasLength(frozen, 1)) expectTypeOf(frozen).toEqualTypeOf<readonly [string]>();
});

test('a length that is only a number narrows neither branch', () => {
  if (!hasLength(names, count)) expectTypeOf(names).toEqualTypeOf<string[]>();
});
