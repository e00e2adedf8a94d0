// The page's own URL, for an app that gives `useUrlKey` no router.
import { findNavigation } from '../dom/anchors.js';
import { listen } from '../dom/elements.js';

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

/** Keeps `history.state`. Says whether it worked: browsers refuse too many changes in a row. */
export function writeUrl(url: string, replace: boolean): boolean {
  const { state } = history;
  // The Next.js App Router follows a change only if it lacks this mark, and then puts it back.
  const { __NA: nextMark, ...unmarked } = state ?? {};
  try {
    history[replace ? 'replaceState' : 'pushState'](nextMark ? unmarked : state, '', url);
    // Until its first effect, the router is not there to do so.
    if (nextMark && !history.state?.__NA) history.replaceState(state, '');
  } catch (error) {
    if ((error as Error).name !== 'SecurityError') throw error;
  }
  for (const notify of listeners) notify();
  return location.href === new URL(url).href;
}
