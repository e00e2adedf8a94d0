// The geometry of scrolling a tab into its strip, in any direction and with `scroll-padding`.

/** The least and the most scroll offset at which the whole of a tab is in view. */
type Range = readonly [least: number, most: number];

export type ScrollRanges = readonly [horizontal: Range, vertical: Range];

function clamp(value: number, from: number, to: number): number {
  return Math.min(to, Math.max(value, from));
}

/** Resolves a computed length, which may be a percentage or a `calc()` of both. `auto` is 0. */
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

export function findScrollRanges(list: HTMLElement, tab: Element): ScrollRanges {
  const strip = list.getBoundingClientRect();
  const box = tab.getBoundingClientRect();
  const style = getComputedStyle(list);
  // An ancestor's transform scales the rectangles, but not the offsets. `offsetWidth` is rounded.
  const scale = Math.round(strip.width) / list.offsetWidth;
  const horizontal: Axis = {
    offset: list.scrollLeft,
    view: list.clientWidth,
    content: list.scrollWidth,
    padding: [style.scrollPaddingLeft, style.scrollPaddingRight],
    isReversed: (style.direction === 'rtl') !== (style.flexDirection === 'row-reverse'),
  };
  const vertical: Axis = {
    offset: list.scrollTop,
    view: list.clientHeight,
    content: list.scrollHeight,
    padding: [style.scrollPaddingTop, style.scrollPaddingBottom],
    isReversed: style.flexDirection === 'column-reverse',
  };
  return [
    findRange(horizontal, (box.left - strip.left) / scale, (box.right - strip.right) / scale),
    findRange(vertical, (box.top - strip.top) / scale, (box.bottom - strip.bottom) / scale),
  ];
}

/** The shortest scroll that takes the list into `ranges`. */
export function getScrollDistance(
  { scrollLeft, scrollTop }: HTMLElement,
  [horizontal, vertical]: ScrollRanges,
): [x: number, y: number] {
  return [clamp(scrollLeft, ...horizontal) - scrollLeft, clamp(scrollTop, ...vertical) - scrollTop];
}
