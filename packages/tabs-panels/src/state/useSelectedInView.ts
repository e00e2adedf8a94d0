import type { Store } from './SetState.js';
import { findTabElement } from '../dom/tabElements.js';
import { useCommitEffect } from './useCommitEffect.js';

/** The shortest scroll that shows a box, from how far its edges are past the viewport's. */
function nearest(start: number, end: number): number {
  return Math.min(start, Math.max(end, 0));
}

/** `scrollIntoView` would move the page as well. */
function scrollListTo(list: HTMLElement, tab: Element): void {
  const strip = list.getBoundingClientRect();
  const box = tab.getBoundingClientRect();
  // Of a transformed ancestor. `offsetWidth` is rounded.
  const scale = Math.round(strip.width) / list.offsetWidth;
  list.scrollBy(
    nearest(box.left - strip.left, box.right - strip.right) / scale,
    nearest(box.top - strip.top, box.bottom - strip.bottom) / scale,
  );
}

/**
 * Keeps the selected tab inside the strip. An observer reports between layout and paint, so this
 * forces no layout, and it reports again for a late font or a strip that was hidden.
 */
export function useSelectedInView(store: Store, selectedId: string | undefined): void {
  useCommitEffect(() => {
    const list = store.list.current!;
    const tab = findTabElement(store, selectedId);
    // A new strip already shows its first tab. jsdom has no ResizeObserver.
    if (!tab || (!store.state && tab === list.firstChild) || !globalThis.ResizeObserver)
      return undefined;

    const observer = new ResizeObserver(() => scrollListTo(list, tab));
    observer.observe(list);
    observer.observe(tab);
    return () => observer.disconnect();
  }, [store, selectedId]);
}
