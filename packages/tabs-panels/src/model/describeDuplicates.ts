import { readElement } from './toPairs.js';
import type { Pair } from './toPairs.js';

/** Names each key that two tabs share. A React key counts where it is the tab's identity. */
export function describeDuplicates(pairs: readonly Pair[]): string {
  const keys = new Set<unknown>();
  const duplicates = new Set<unknown>();
  for (const { id, key, tab } of pairs) {
    if (keys.has(key)) duplicates.add(key);
    // `toPairs` has made this id distinct with a position.
    else if (/-\d+$/.test(id)) duplicates.add(readElement(tab)?.key);
    keys.add(key);
  }
  return [...duplicates].map((key) => `Two tabs have the key ${JSON.stringify(key)}.`).join(' ');
}
