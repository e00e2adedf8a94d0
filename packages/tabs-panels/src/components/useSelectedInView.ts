import { useRef } from 'react';
import type { RefObject } from 'react';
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
export function useSelectedInView(
  listRef: RefObject<HTMLElement | null>,
  selectedId: string | undefined,
): void {
  const observer = useRef<ResizeObserver>(undefined);
  useCommitEffect(() => {
    observer.current?.disconnect();
    const list = listRef.current;
    const tab = list?.querySelector('[aria-selected=true]');
    // jsdom has no ResizeObserver.
    if (!list || !tab || !globalThis.ResizeObserver) return;
    // The usual start needs no observer: a new strip shows its first tab.
    if (!observer.current && tab === list.firstChild) return;
    observer.current = new ResizeObserver(() => scrollListTo(list, tab));
    observer.current.observe(list);
    observer.current.observe(tab);
  }, [listRef, selectedId]);
}
