import { findTab } from './elements.js';

/** Sizes are rounded, and scroll offsets are not. */
const TOLERANCE = 2;

/** The least and the most scroll offset at which a tab is whole in its strip. */
type Range = readonly [least: number, most: number];

function findRanges(list: HTMLElement, tab: Element): [across: Range, down: Range] {
  const strip = list.getBoundingClientRect();
  const box = tab.getBoundingClientRect();
  // Of a transformed ancestor. `offsetWidth` is rounded.
  const scale = Math.round(strip.width) / list.offsetWidth;
  const range = (offset: number, start: number, end: number): Range => [
    offset + end / scale,
    offset + start / scale,
  ];
  return [
    range(list.scrollLeft, box.left - strip.left, box.right - strip.right),
    range(list.scrollTop, box.top - strip.top, box.bottom - strip.bottom),
  ];
}

/** The shortest scroll from `offset` into a range. */
function distance(offset: number, [least, most]: Range): number {
  return Math.min(most, Math.max(offset, least)) - offset;
}

export interface Scroller {
  /** Brings a tab into the strip, and keeps it there until the user scrolls away. */
  follow: (tabId: string | undefined) => void;
  /** The tabs have changed, and may have pushed it out. */
  refresh: () => void;
  stop: () => void;
}

/**
 * An observer reports between layout and paint, so this forces no layout, and it reports again for
 * a late font or a strip that was hidden. `onLayout` may read styles at no cost.
 */
export function createScroller(
  list: HTMLElement,
  onLayout: (listChanged: boolean, tab: Element | undefined) => void,
): Scroller | undefined {
  // jsdom has no ResizeObserver.
  if (!globalThis.ResizeObserver) return undefined;
  let tab: HTMLElement | undefined;
  let known: [Range, Range] | undefined;

  const scrollFor = ([across, down]: [Range, Range]): [number, number] => [
    distance(list.scrollLeft, across),
    distance(list.scrollTop, down),
  ];

  const observer = new ResizeObserver((entries) => {
    const wasLeft = known && Math.hypot(...scrollFor(known)) > TOLERANCE;
    known = tab?.offsetWidth ? findRanges(list, tab) : undefined;
    const [x, y] = known && !wasLeft ? scrollFor(known) : [0, 0];
    // `scrollIntoView` would move the page as well.
    if (x || y) list.scrollBy(x, y);
    onLayout(
      entries.some(({ target }) => target === list),
      tab,
    );
  });
  observer.observe(list);

  function observeTab(tabId: string | undefined): void {
    if (tab) observer.unobserve(tab);
    tab = findTab(list, tabId);
    if (tab) observer.observe(tab);
  }

  return {
    follow(tabId) {
      known = undefined;
      observeTab(tabId);
    },
    refresh() {
      // An element that is observed afresh is reported even if it has kept its size.
      observer.unobserve(list);
      observer.observe(list);
      observeTab(tab?.id);
    },
    stop: () => observer.disconnect(),
  };
}
