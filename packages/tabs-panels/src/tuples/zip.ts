import { mapTuple } from './mapTuple.js';
import type { Filled } from './SameLength.js';

type List = readonly unknown[];

type ItemAt<T extends List, Index> = Index extends keyof T ? T[Index] : T[number];

type Zipped<A extends List, B extends List> = number extends A['length']
  ? number extends B['length']
    ? [A[number], B[number]][]
    : PairsFor<Filled<B, unknown>, A, B>
  : PairsFor<Filled<A, unknown>, A, B>;

type PairsFor<Shape, A extends List, B extends List> = {
  [I in keyof Shape]: [ItemAt<A, I>, ItemAt<B, I>];
};

type ZippableWith<A extends List, B extends List> = [A['length'] & B['length']] extends [never]
  ? `zip needs lists of one length, but got ${A['length']} and ${B['length']}.`
  : B;

/**
 * Turns two lists into a list of pairs. Known lengths that differ don't compile.
 *
 * @throws RangeError when the lengths turn out to differ.
 * @example
 * zip([1, 2], ['a', 'b']); // [[1, 'a'], [2, 'b']]
 */
export function zip<const A extends List, const B extends List>(
  first: A,
  second: ZippableWith<A, B>,
): Zipped<A, B>;
export function zip(first: List, second: ArrayLike<unknown>): unknown[] {
  if (first.length !== second.length) {
    throw new RangeError(
      `zip needs lists of one length, but got ${first.length} and ${second.length}.`,
    );
  }
  return mapTuple(first, (item, index) => [item, second[index]]);
}
