import type { SameLength } from './SameLength.js';

type ListIn<Value> = Extract<Value, readonly unknown[]>;

/** Makes the compiler count a literal in a JSX attribute, which `const Props` does not reach. */
type AsTuples<Names extends PropertyKey> = {
  [Name in Names]?: readonly [] | readonly unknown[] | undefined;
};

/**
 * Holds the props `Others` to the length of the prop `Lead`. Optional props stay optional.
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
  [Name in keyof Props as Name & Others]: SameLength<
    ListIn<Props[Lead]>,
    ListIn<Props[Name]>[number]
  >;
} & AsTuples<Lead | Others>;
