import { mapTuple } from './mapTuple.js';

type Pairs = readonly (readonly [unknown, unknown])[];

type Column<T extends Pairs, Side extends 0 | 1> = number extends T['length']
  ? T[number][Side][]
  : { -readonly [I in keyof T]: T[I][Side] };

/**
 * Turns a list of pairs into two lists of its length.
 *
 * @example
 * unzip([[1, 'a'], [2, 'b']]); // [[1, 2], ['a', 'b']]
 */
export function unzip<const T extends Pairs>(pairs: T): [Column<T, 0>, Column<T, 1>];
export function unzip(pairs: Pairs): [unknown[], unknown[]] {
  return [mapTuple(pairs, (pair) => pair[0]), mapTuple(pairs, (pair) => pair[1])];
}
