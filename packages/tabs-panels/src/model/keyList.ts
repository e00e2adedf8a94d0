import type { TabKey } from '../types/entries.js';
import type { KeyList, ListedKey } from '../types/keyList.js';
import { toPairs } from './toPairs.js';
import type { Pair } from './toPairs.js';

function isKey(value: unknown): value is TabKey {
  return typeof value === 'string' || typeof value === 'number';
}

function isPair(item: unknown): boolean {
  return Array.isArray(item) || 'panel' in Object(item);
}

function readEntries(list: KeyList): Pair[] {
  return list.some(isPair) ? toPairs('', list) : toPairs('', list, () => undefined);
}

export function readKeyList(list: KeyList): Pair[] {
  // In a list of entries `''` is skipped, but in a list of only keys it is a key.
  return readEntries(list.every(isKey) ? Array.from(list, (key) => ({ key, label: key })) : list);
}

/**
 * The key that an unchecked value names, or `undefined`. Use it for a value from a URL, a store or
 * storage. `'1'` finds the key `1`, unless `'1'` is a key too. Of an array, the first item is read.
 *
 * @example
 * const tabs = ['profile', 'billing'] as const;
 * findKey(tabs, localStorage.getItem('tab')) ?? 'profile'; // 'profile' | 'billing'
 */
export function findKey<const List extends KeyList>(
  keysOrEntries: List,
  value: unknown,
): ListedKey<List> | undefined;
export function findKey(list: KeyList, value: unknown): TabKey | undefined {
  const wanted: unknown = Array.isArray(value) ? value[0] : value;
  if (!isKey(wanted)) return undefined;
  const keys = readEntries(list).map(({ key }) => key);
  return keys.find((key) => key === wanted) ?? keys.find((key) => `${key}` === `${wanted}`);
}
