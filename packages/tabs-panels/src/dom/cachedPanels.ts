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

/** What a panel had when it was last shown. */
const lastSeen = /* @__PURE__ */ new WeakMap<
  Element,
  { display: string; top: number; left: number }
>();

/** Before a commit that shows the panel with the id `next`. */
export function noteLeavingPanel(panels: HTMLElement, next: string | undefined): void {
  const shown = findShownPanel(panels);
  if (!shown) return;
  // The browser may have opened it already, at a place of its own.
  if (shown.id === next) lastSeen.delete(shown);
  else {
    const { display } = getComputedStyle(shown);
    lastSeen.set(shown, { display, top: shown.scrollTop, left: shown.scrollLeft });
  }
}

/** After a commit. */
export function keepPanels(panels: HTMLElement): void {
  for (const panel of panelsIn(panels)) {
    const seen = lastSeen.get(panel);
    if (!panel.hasAttribute('hidden')) {
      // Chromium loses the offsets of a panel whose content it has skipped, if flex or grid sizes it.
      if (seen?.top || seen?.left) panel.scrollTo?.({ ...seen, behavior: 'instant' });
      lastSeen.delete(panel);
    } else if (isCached(panel) && !panel.style.getPropertyPriority('display')) {
      // CSS resets hide `[hidden]` with `!important`, which React cannot write. Another `display`
      // than a class gave the panel would lay it out afresh.
      const display = seen && seen.display !== 'none' ? seen.display : panel.style.display;
      panel.style.setProperty('display', display, 'important');
    }
  }
}
