import { useState } from 'react';
import type { RefObject } from 'react';
import { useCommitEffect } from '../state/useCommitEffect.js';

/** Where a strip is scrolled to, or `fits` when it need not scroll. */
export type Overflow = 'fits' | 'start' | 'middle' | 'end';

/** Sizes are rounded, and scroll offsets are not. */
const TOLERANCE = 1;

/** The size that the strip would have without its buttons, which must not be their own reason. */
function roomFor(list: HTMLElement, vertical: boolean): number {
  const frame = list.parentElement ?? list;
  const limit = getComputedStyle(list)[vertical ? 'maxHeight' : 'maxWidth'];
  return Math.min(
    vertical ? frame.clientHeight : frame.clientWidth,
    limit.endsWith('px') ? parseFloat(limit) : Infinity,
  );
}

function measure(list: HTMLElement, vertical: boolean): Overflow {
  const [content, viewport, offset] = vertical
    ? [list.scrollHeight, list.clientHeight, list.scrollTop]
    : [list.scrollWidth, list.clientWidth, Math.abs(list.scrollLeft)];
  if (content <= roomFor(list, vertical) + TOLERANCE) return 'fits';
  if (offset <= TOLERANCE) return 'start';
  return offset + viewport >= content - TOLERANCE ? 'end' : 'middle';
}

export function useOverflow(listRef: RefObject<HTMLElement | null>, vertical: boolean): Overflow {
  const [overflow, setOverflow] = useState<Overflow>('fits');

  useCommitEffect(() => {
    const list = listRef.current;
    // jsdom has no ResizeObserver.
    if (!list || !globalThis.ResizeObserver) return undefined;

    const update = (): void => setOverflow(measure(list, vertical));
    const sizes = new ResizeObserver(update);
    // The strip keeps its size when its tabs grow, so they are watched too.
    const watchSizes = (): void => {
      sizes.disconnect();
      for (const box of [list, ...list.children]) sizes.observe(box);
    };
    const children = new MutationObserver(watchSizes);
    children.observe(list, { childList: true });
    list.addEventListener('scroll', update);
    watchSizes();
    // Before the first paint, or the buttons would arrive late and cover the selected tab.
    update();
    return () => {
      sizes.disconnect();
      children.disconnect();
      list.removeEventListener('scroll', update);
    };
  }, [listRef, vertical]);

  return overflow;
}
