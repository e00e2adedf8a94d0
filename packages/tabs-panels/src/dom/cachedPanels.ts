// How a hidden panel keeps its layout: the browser skips its content, where `hidden` drops it.
import { findShownPanel, panelsIn } from './elements.js';

/** `auto` makes the browser remember the size of a shown panel. The rest is for one never shown. */
export const WHILE_SHOWN = { containIntrinsicSize: 'auto 100vw auto 100vh' } as const;

/** Out of the flow and above the viewport, where it takes no room and adds no scrolling. */
export const WHILE_HIDDEN = {
  ...WHILE_SHOWN,
  display: 'block',
  contentVisibility: 'hidden',
  position: 'fixed',
  bottom: '100%',
  width: 'auto',
  height: 'auto',
  clipPath: 'inset(50%)',
} as const;

export function canKeepLayout(): boolean {
  // jsdom has no CSS, and happy-dom supports everything but lays out nothing.
  return (
    'checkVisibility' in Element.prototype &&
    !!globalThis.CSS?.supports('content-visibility', 'hidden')
  );
}

export function isCached(panel: HTMLElement): boolean {
  return panel.style.contentVisibility === 'hidden';
}

const displays = /* @__PURE__ */ new WeakMap<Element, string>();

/** Another `display` than a class gave it would lay a panel out afresh. */
export function noteDisplay(panels: HTMLElement): void {
  const shown = findShownPanel(panels);
  const display = shown && getComputedStyle(shown).display;
  if (display && display !== 'none') displays.set(shown, display);
}

/** CSS resets hide `[hidden]` with `!important`, which React cannot write. */
export function outweighResets(panels: HTMLElement): void {
  for (const panel of panelsIn(panels)) {
    if (isCached(panel) && !panel.style.getPropertyPriority('display')) {
      panel.style.setProperty('display', displays.get(panel) ?? panel.style.display, 'important');
    }
  }
}
