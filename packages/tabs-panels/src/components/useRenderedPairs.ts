import { useMemo, useState } from 'react';
import type { Pair } from '../model/toPairs.js';
import type { Store } from './SetState.js';
import { tabElements } from './tabElements.js';
import { warnOfNonTabs } from './warnOfNonTabs.js';

/** By id: the elements that rendered no tab, or a disabled one. */
type Unusable = Record<string, 'missing' | 'disabled' | undefined>;

function findUnusable(store: Store, pairs: readonly Pair[]): Unusable {
  const found: Unusable = {};
  const elements = pairs.filter((pair) => typeof pair.tab === 'object');
  if (!elements.length || !store.list.current) return found;

  for (const pair of elements) found[pair.id] = 'missing';
  for (const tab of tabElements(store)) {
    found[tab.id] &&= tab.matches('[aria-disabled=true]') ? 'disabled' : undefined;
  }
  if (process.env.NODE_ENV !== 'production')
    warnOfNonTabs(store.list.current, pairs, tabElements(store));
  return found;
}

/**
 * Only the DOM knows what a wrapper rendered. Returns the pairs as corrected by it, and a function
 * that looks again and says whether a render is on its way.
 */
export function useRenderedPairs(
  store: Store,
  pairs: readonly Pair[],
): [readonly Pair[], () => boolean] {
  const [unusable, setUnusable] = useState<Unusable>({});
  return useMemo(
    () => [
      pairs
        .filter((pair) => unusable[pair.id] !== 'missing')
        .map((pair) => (unusable[pair.id] ? { ...pair, disabled: true } : pair)),
      () => {
        const found = findUnusable(store, pairs);
        const changed = JSON.stringify(found) !== JSON.stringify(unusable);
        if (changed) setUnusable(found);
        return changed;
      },
    ],
    [store, pairs, unusable],
  );
}
