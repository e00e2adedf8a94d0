import type { SameLength } from './SameLength.js';

export type ListIn<Value> = Extract<Value, readonly unknown[]>;

/** Makes the compiler count a literal in a JSX attribute, which `const Props` does not reach. */
export type AsTuples<Names extends PropertyKey> = {
  [Name in Names]?: readonly [] | readonly unknown[] | undefined;
};

/**
 * Holds the props `Others` to the length of the prop `Lead`. Optional props stay optional.
 * `Props` must be inferred from the call, as here: a fixed type has no lengths to compare.
 *
 * @example
 * type Table = { heads: readonly string[]; widths: readonly number[] };
 * declare function table<const Props extends Table>(
 *   props: Props & EqualLengths<Props, 'heads', 'widths'>,
 * ): void;
 *
 * table({ heads: ['Name', 'Size'], widths: [200, 80] });
 */
export type EqualLengths<Props, Lead extends keyof Props, Others extends keyof Props> = {
  [Name in keyof Props as Name & Others]: Matching<
    ListIn<Props[Name]>,
    ListIn<Props[Lead]>,
    `${Name & string} has ${Size<Props[Name]>}, but ${Lead & string} has ${Size<Props[Lead]>}. Give them one length.`
  >;
} & AsTuples<Lead | Others>;

export type Size<Value> = number extends ListIn<Value>['length']
  ? 'an unknown length'
  : ListIn<Value>['length'];

/**
 * Two tuples of different lengths would intersect to `never`, which explains nothing. A property
 * that no list has makes the compiler print its name.
 */
export type Matching<
  List extends readonly unknown[],
  Lead extends readonly unknown[],
  Sentence extends string,
> = [List['length']] extends [Lead['length']]
  ? SameLength<Lead, List[number]>
  : [List['length'] & Lead['length']] extends [never]
    ? Record<Sentence, never>
    : SameLength<Lead, List[number]>;
