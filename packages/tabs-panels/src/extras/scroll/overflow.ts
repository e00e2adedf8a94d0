import type { CleanUp } from '../../dom/cleanUp.js';

/** Where a strip is scrolled to, or `fits` when it need not scroll. */
export type Overflow = 'fits' | 'start' | 'middle' | 'end';

/** Sizes are rounded, and scroll offsets are not. */
const TOLERANCE_PX = 1;

/** The size that the strip would have without its buttons. Counting them could keep them there for ever. */
function getAvailableSize(list: HTMLElement, vertical: boolean): number {
  const scroller = list.parentElement ?? list;
  const limit = getComputedStyle(list)[vertical ? 'maxHeight' : 'maxWidth'];
  return Math.min(
    vertical ? scroller.clientHeight : scroller.clientWidth,
    limit.endsWith('px') ? parseFloat(limit) : Infinity,
  );
}

function measure(list: HTMLElement, vertical: boolean): Overflow {
  const [content, viewport, offset] = vertical
    ? [list.scrollHeight, list.clientHeight, list.scrollTop]
    : [list.scrollWidth, list.clientWidth, Math.abs(list.scrollLeft)];
  if (content <= getAvailableSize(list, vertical) + TOLERANCE_PX) return 'fits';
  if (offset <= TOLERANCE_PX) return 'start';
  return offset + viewport >= content - TOLERANCE_PX ? 'end' : 'middle';
}

/** Reports where a strip is scrolled to, now and on every change. */
export function watchOverflow(
  list: HTMLElement,
  vertical: boolean,
  report: (overflow: Overflow) => void,
): CleanUp {
  const update = (): void => report(measure(list, vertical));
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
  // This measures before the first paint, or the buttons would arrive late and cover the selected tab.
  update();
  return () => {
    sizes.disconnect();
    children.disconnect();
    list.removeEventListener('scroll', update);
  };
}

/** A button scrolls by this share of the strip, so that the eye has a tab to follow. */
const PAGE_FRACTION = 0.8;

/** In right-to-left, going forward lowers `scrollLeft`. */
function inlineSign(list: HTMLElement): number {
  return getComputedStyle(list).direction === 'rtl' ? -1 : 1;
}

export function scrollPage(list: HTMLElement, sign: number, vertical: boolean): void {
  const behavior = matchMedia('(prefers-reduced-motion: reduce)').matches ? 'auto' : 'smooth';
  list.scrollBy(
    vertical
      ? { top: sign * PAGE_FRACTION * list.clientHeight, behavior }
      : { left: sign * inlineSign(list) * PAGE_FRACTION * list.clientWidth, behavior },
  );
}

/** Some wheels report lines and not pixels. */
const LINE_HEIGHT_PX = 16;

/** Lets a plain vertical wheel scroll a horizontal strip, up to its ends. */
export function followWheel(scroller: HTMLElement, list: HTMLElement): CleanUp {
  function onWheel(event: WheelEvent): void {
    const { deltaX, deltaY, deltaMode } = event;
    // Ctrl zooms, and Shift or a sideways swipe already scrolls the strip.
    if (event.ctrlKey || event.shiftKey || Math.abs(deltaY) <= Math.abs(deltaX)) return;
    const overflow = measure(list, false);
    if (event.defaultPrevented || overflow === 'fits') return;
    if (overflow === (deltaY < 0 ? 'start' : 'end')) return;

    event.preventDefault();
    const unit = [1, LINE_HEIGHT_PX, list.clientWidth][deltaMode] ?? 1;
    list.scrollBy({ left: deltaY * unit * inlineSign(list), behavior: 'instant' });
  }
  // React's own listener is passive, and could not keep the page still.
  scroller.addEventListener('wheel', onWheel, { passive: false });
  return () => scroller.removeEventListener('wheel', onWheel);
}
