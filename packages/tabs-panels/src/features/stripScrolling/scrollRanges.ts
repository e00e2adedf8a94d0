import { findTab } from '../../dom/elements.js';

/** Sizes are rounded, and scroll offsets are not. */
const TOLERANCE = 2;

/** The least and the most scroll offset at which a tab is whole in its strip. */
type Range = readonly [least: number, most: number];

function clamp(value: number, from: number, to: number): number {
  return Math.min(to, Math.max(value, from));
}

/** A computed length, which may be a percentage or a `calc()` of both. `auto` is 0. */
function toPixels(length: string, whole: number): number {
  const terms = [...length.replaceAll(' ', '').matchAll(/(-?[\d.]+)(%?)/g)];
  return terms.reduce((sum, [, size, percent]) => sum + +size! * (percent ? whole / 100 : 1), 0);
}

/** The list along one axis, from its left or top whatever the direction. */
interface Axis {
  offset: number;
  view: number;
  content: number;
  padding: readonly [near: string, far: string];
  /** Its content starts at the far end, as in right-to-left. */
  isReversed: boolean;
}

/** `near` and `far` are how far each edge of the tab is beyond that edge of the strip. */
function findRange(axis: Axis, near: number, far: number): Range {
  const { offset, view, content, padding, isReversed } = axis;
  const [least, most] = [offset + far, offset + near];
  const limit = (value: number): number => {
    // A tab that is longer than its strip shows its start.
    const whole = least > most ? (isReversed ? least : most) : clamp(value, least, most);
    // The sizes are rounded, so the true end may be a little further.
    const end = content - view + 1;
    return isReversed ? clamp(whole, -end, 0) : clamp(whole, 0, end);
  };
  const [from, to] = [least + toPixels(padding[1], view), most - toPixels(padding[0], view)];
  // Where `scroll-padding` leaves it too little room, the tab is centred on what there is.
  const middle = (from + to) / 2;
  return [limit(Math.min(from, middle)), limit(Math.max(to, middle))];
}

function findRanges(list: HTMLElement, tab: Element): [across: Range, down: Range] {
  const strip = list.getBoundingClientRect();
  const box = tab.getBoundingClientRect();
  const style = getComputedStyle(list);
  // Of a transformed ancestor. `offsetWidth` is rounded.
  const scale = Math.round(strip.width) / list.offsetWidth;
  const across: Axis = {
    offset: list.scrollLeft,
    view: list.clientWidth,
    content: list.scrollWidth,
    padding: [style.scrollPaddingLeft, style.scrollPaddingRight],
    isReversed: (style.direction === 'rtl') !== (style.flexDirection === 'row-reverse'),
  };
  const down: Axis = {
    offset: list.scrollTop,
    view: list.clientHeight,
    content: list.scrollHeight,
    padding: [style.scrollPaddingTop, style.scrollPaddingBottom],
    isReversed: style.flexDirection === 'column-reverse',
  };
  return [
    findRange(across, (box.left - strip.left) / scale, (box.right - strip.right) / scale),
    findRange(down, (box.top - strip.top) / scale, (box.bottom - strip.bottom) / scale),
  ];
}

/** The shortest scroll from `offset` into a range. */
function distance(offset: number, [least, most]: Range): number {
  return clamp(offset, least, most) - offset;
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
  onLayout: (followed: HTMLElement | undefined) => void,
): Scroller | undefined {
  // jsdom has no ResizeObserver.
  if (!globalThis.ResizeObserver) return undefined;
  let followed: string | undefined;
  let tab: HTMLElement | undefined;
  let known: [Range, Range] | undefined;

  const scrollFor = ([across, down]: [Range, Range]): [number, number] => [
    distance(list.scrollLeft, across),
    distance(list.scrollTop, down),
  ];

  const observer = new ResizeObserver(() => {
    const wasLeft = known && Math.hypot(...scrollFor(known)) > TOLERANCE;
    const overflows = list.scrollWidth > list.clientWidth || list.scrollHeight > list.clientHeight;
    known = overflows && tab?.offsetWidth ? findRanges(list, tab) : undefined;
    const [x, y] = known && !wasLeft ? scrollFor(known) : [0, 0];
    // `scrollIntoView` would move the page as well.
    if (x || y) list.scrollBy(x, y);
    onLayout(tab);
  });

  // An element that is observed afresh is reported even if it has kept its size.
  function observeTab(tabId: string | undefined): void {
    observer.disconnect();
    observer.observe(list);
    followed = tabId;
    tab = findTab(list, tabId);
    if (tab) observer.observe(tab);
  }

  return {
    follow(tabId) {
      known = undefined;
      observeTab(tabId);
    },
    refresh: () => observeTab(followed),
    stop: () => observer.disconnect(),
  };
}
