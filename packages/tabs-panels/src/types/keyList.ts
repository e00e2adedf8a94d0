// The lists that `findKey`, `useUrlKey` and `matchRoute` take.
import type { ReactElement } from 'react';
import type { AnyPairEntry, AnyTabEntry, TabKey, TuplePair } from './entries.js';
import type { KeyOf } from './KeyOf.js';

/** Keys, or the `tabs` or `pairs` that have them. */
export type KeyList = readonly (number | AnyTabEntry | AnyPairEntry)[];

/** A number is a key, except for the `0` of `count && pair`. */
export type AsEntry<Item, Whole = Item> = Item extends number
  ? [Extract<Whole, { panel: unknown } | TuplePair>] extends [never]
    ? { key: Item }
    : never
  : Item;

export type ListedKey<List extends KeyList> = KeyOf<{ [I in keyof List]: AsEntry<List[I]> }>;

/**
 * The keys of a plain list. A `''` by itself is one, and the `''` of `name && key` is not.
 *
 * @example
 * PlainKey<['', 'a']>; // '' | 'a'
 * PlainKey<['a', '' | 'b']>; // 'a' | 'b'
 */
export type PlainKey<Keys extends readonly TabKey[]> = number extends Keys['length']
  ? Keys[number]
  : { [I in keyof Keys]: Keys[I] extends '' ? Keys[I] : Exclude<Keys[I], ''> }[number];

export type WithOwnKey<Item> = Item extends '' | ReactElement
  ? never
  : Item extends TabKey
    ? Item
    : 'key' extends keyof Item
      ? Item
      : never;

/** The routes of `matchRoute`, which must have keys. `Item` is inferred beside `List` because it is known even where `List` is a type parameter. */
export type Routes<List, Item> = [Item & object] extends [never]
  ? List & readonly Item[]
  : [WithOwnKey<Item>] extends [never]
    ? 'matchRoute compares the path with keys, and these tabs have none. Write { key: path, tab }.'
    : List & readonly Item[];
