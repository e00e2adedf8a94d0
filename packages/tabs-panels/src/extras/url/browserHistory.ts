// The page's own URL, for an app that gives `useUrlKey` no router.
import { findNavigation } from '../../features/reveal/anchors.js';
import { combineCleanUps, listen } from '../../dom/cleanUp.js';

/** `writeUrl` calls these itself, because `pushState` fires no event. */
const listeners = /* @__PURE__ */ new Set<() => void>();

export function subscribeToUrl(notify: () => void): () => void {
  const navigation = findNavigation();
  listeners.add(notify);
  return combineCleanUps([
    () => listeners.delete(notify),
    listen(window, ['popstate', 'hashchange'], notify),
    // This hears a router's own navigations. It waits, because some navigate inside a React commit.
    navigation && listen(navigation, ['currententrychange'], () => queueMicrotask(notify)),
  ]);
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
    // Before its first effect the router cannot put the mark back, so that is done here.
    if (nextMark && !history.state?.__NA) history.replaceState(state, '');
  } catch (error) {
    if ((error as Error).name !== 'SecurityError') throw error;
  }
  for (const notify of listeners) notify();
  return location.href === new URL(url).href;
}
