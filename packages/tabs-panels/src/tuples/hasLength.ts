import type { Repeat, TupleOf } from './TupleOf.js';
import type { IsUnion } from './HasFixedLength.js';

/** A check against `number` or `2 | 3` proves nothing when it fails, so it must not narrow. */
type OneLength<N extends number> = number extends N ? never : IsUnion<N> extends false ? N : never;

/**
 * Narrows an array to a tuple.
 *
 * @example
 * const parts = '16:9'.split(':');
 * if (hasLength(parts, 2)) {
 *   const [width, height] = parts; // both are strings
 * }
 */
export function hasLength<V, N extends number>(
  list: V[],
  length: N & OneLength<N>,
): list is Extract<Repeat<N, V>, V[]>;
export function hasLength<V, N extends number>(
  list: readonly V[],
  length: N & OneLength<N>,
): list is Extract<TupleOf<N, V>, readonly V[]>;
export function hasLength(list: readonly unknown[], length: number): boolean;
export function hasLength(list: readonly unknown[], length: number): boolean {
  return list.length === length;
}
