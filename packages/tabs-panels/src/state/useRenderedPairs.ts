import { useMemo, useState } from 'react';
import type { Pair } from '../model/toPairs.js';
import type { Store } from './SetState.js';
import { tabElements } from '../dom/tabElements.js';
import { warnOfNonTabs } from '../dom/warnOfNonTabs.js';

// Neither can be part of an id.
const MISSING = '?';
const DISABLED = '!';

/** Lists, as one comparable string, the elements that rendered no tab or a disabled one. */
function findUnusable(store: Store, pairs: readonly Pair[]): string {
  const elements = pairs.filter((pair) => typeof pair.tab === 'object');
  if (!elements.length || !store.list.current) return '';
  if (process.env.NODE_ENV !== 'production') {
    warnOfNonTabs(store.list.current, pairs, tabElements(store));
  }

  const tabs = new Map(tabElements(store).map((tab) => [tab.id, tab]));
  return elements
    .map(({ id, disabled }) => {
      const tab = tabs.get(id);
      if (!tab) return id + MISSING;
      return !disabled && tab.matches('[aria-disabled=true]') ? id + DISABLED : '';
    })
    .join('');
}

/**
 * Only the DOM knows what a wrapper rendered. Returns the pairs as corrected by it, and a function
 * that looks again and says whether a render is on its way.
 */
export function useRenderedPairs(
  store: Store,
  pairs: readonly Pair[],
): [readonly Pair[], () => boolean] {
  const [unusable, setUnusable] = useState('');
  return useMemo(
    () => [
      unusable
        ? pairs
            .filter((pair) => !unusable.includes(pair.id + MISSING))
            .map((pair) =>
              unusable.includes(pair.id + DISABLED) ? { ...pair, disabled: true } : pair,
            )
        : pairs,
      () => {
        const found = findUnusable(store, pairs);
        if (found !== unusable) setUnusable(found);
        return found !== unusable;
      },
    ],
    [store, pairs, unusable],
  );
}
