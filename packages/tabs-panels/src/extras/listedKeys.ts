import { toPairs } from '../model/toPairs.js';
import type { Pair } from '../model/toPairs.js';
import type { AnyPairEntry, AnyTabEntry } from '../types/entries.js';
import type { KeyOf } from '../types/KeyOf.js';

/** Keys, or the `tabs` or `pairs` that have them. */
export type KeyList = readonly (number | AnyTabEntry | AnyPairEntry)[];

export type AsEntry<Item> = Item extends number ? { key: Item } : Item;

export type ListedKey<List extends KeyList> = KeyOf<{ [I in keyof List]: AsEntry<List[I]> }>;

export function readKeyList(list: KeyList): Pair[] {
  // Among entries `''` is skipped. Among keys it is one.
  const isKeys = list.every((item) => typeof item === 'string' || typeof item === 'number');
  return toPairs('', isKeys ? Array.from(list, (key) => ({ key })) : list);
}
