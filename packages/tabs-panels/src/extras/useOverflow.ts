import { useEffect, useState } from 'react';
import type { RefObject } from 'react';

/** Where a strip is scrolled to, or `fits` when it need not scroll. */
export type Overflow = 'fits' | 'start' | 'middle' | 'end';

/** Sizes are rounded, and scroll offsets are not. */
const TOLERANCE = 1;

function measure(list: HTMLElement, vertical: boolean): Overflow {
  const frame = list.parentElement ?? list;
  const [content, room, viewport, offset] = vertical
    ? [list.scrollHeight, frame.clientHeight, list.clientHeight, list.scrollTop]
    : [list.scrollWidth, frame.clientWidth, list.clientWidth, Math.abs(list.scrollLeft)];
  // Against the frame, so that the buttons are not themselves the reason for the buttons.
  if (content <= room + TOLERANCE) return 'fits';
  if (offset <= TOLERANCE) return 'start';
  return offset + viewport >= content - TOLERANCE ? 'end' : 'middle';
}

export function useOverflow(listRef: RefObject<HTMLElement | null>, vertical: boolean): Overflow {
  const [overflow, setOverflow] = useState<Overflow>('fits');

  useEffect(() => {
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
    return () => {
      sizes.disconnect();
      children.disconnect();
      list.removeEventListener('scroll', update);
    };
  }, [listRef, vertical]);

  return overflow;
}
