import type { Filled } from './SameLength.js';

/**
 * Maps a list to a plain array and keeps its length in the type.
 *
 * @example
 * mapTuple(['a', 'b'], (letter) => letter.toUpperCase()); // [string, string]
 */
export function mapTuple<const T extends readonly unknown[], V>(
  list: T,
  map: (item: T[number], index: number) => V,
): Filled<T, V> {
  // By index: a subclass may have its own iterator, constructor or species.
  return Array.from({ length: list.length }, (_, index) => map(list[index], index)) as Filled<T, V>;
}
