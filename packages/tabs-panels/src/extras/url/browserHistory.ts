// The page's own URL, for an app that gives `useUrlKey` no router.
import { findNavigation } from '../../features/reveal/anchors.js';
import { listen } from '../../dom/elements.js';

/** `pushState` fires no event of its own. */
const listeners = /* @__PURE__ */ new Set<() => void>();

export function subscribeToUrl(notify: () => void): () => void {
  const navigation = findNavigation();
  const stops = [
    listen(window, ['popstate', 'hashchange'], notify),
    // A router's own navigations. Later, because some navigate from inside a React commit.
    navigation && listen(navigation, ['currententrychange'], () => queueMicrotask(notify)),
  ];
  listeners.add(notify);
  return () => {
    listeners.delete(notify);
    for (const stop of stops) stop?.();
  };
}

/**
 * TanStack Router numbers its entries, and undoes a blocked Back by the difference between two.
 * With none, that is `history.go(0)`, a reload. It keeps scroll positions under an entry's key.
 */
function forNewEntry(state: { __TSR_index?: unknown } | null): unknown {
  if (typeof state?.__TSR_index !== 'number') return state;
  const key = Math.random().toString(36).slice(2);
  return { ...state, __TSR_index: state.__TSR_index + 1, __TSR_key: key, key };
}

/** Keeps `history.state`. Says whether it worked: browsers refuse too many changes in a row. */
export function writeUrl(url: string, replace: boolean): boolean {
  const { state } = history;
  // The Next.js App Router follows a change only if it lacks this mark, and then puts it back.
  const { __NA: nextMark, ...unmarked } = state ?? {};
  try {
    const kept = nextMark ? unmarked : state;
    if (replace) history.replaceState(kept, '', url);
    else history.pushState(forNewEntry(kept), '', url);
    // Until its first effect, the router is not there to do so.
    if (nextMark && !history.state?.__NA) history.replaceState(state, '');
  } catch (error) {
    if ((error as Error).name !== 'SecurityError') throw error;
  }
  for (const notify of listeners) notify();
  return location.href === new URL(url).href;
}
