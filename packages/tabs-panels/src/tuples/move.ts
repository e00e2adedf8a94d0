import { mapTuple } from './mapTuple.js';
import type { Filled } from './SameLength.js';

/**
 * Copies a list with the item at `from` moved to `to`, and keeps its length in the type.
 * A `to` beyond either end means that end. A `from` that names no item moves nothing.
 *
 * @example
 * move(['a', 'b', 'c'], 0, 2); // ['b', 'c', 'a']
 */
export function move<const T extends readonly unknown[]>(
  list: T,
  from: number,
  to: number,
): Filled<T, T[number]> {
  const moved = mapTuple(list, (item) => item);
  const items: unknown[] = moved;
  if (from in items && !Number.isNaN(to)) {
    items.splice(Math.max(to, 0), 0, ...items.splice(from, 1));
  }
  return moved;
}
