export type IsUnion<T, Whole = T> = T extends unknown
  ? [Whole] extends [T]
    ? false
    : true
  : never;

/**
 * Whether the compiler knows the one length that `T` has.
 *
 * @example
 * HasFixedLength<[1, 2] | [3, 4]>; // true
 * HasFixedLength<[1] | [1, 2]>; // false
 * HasFixedLength<[1, 2?]>; // false
 * HasFixedLength<[1, ...number[]]>; // false
 */
export type HasFixedLength<T extends readonly unknown[]> = number extends T['length']
  ? false
  : IsUnion<T['length']> extends false
    ? true
    : false;
