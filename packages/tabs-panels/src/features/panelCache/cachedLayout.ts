// How a hidden panel keeps its layout: the browser skips its content, where `hidden` drops it.
import { findShownPanel, panelsIn } from '../../dom/elements.js';

/**
 * The style of a hidden panel that keeps its layout. It is out of the flow, beyond the corner that
 * nothing scrolls to, so it takes no room even where a `transform` contains it. The properties are
 * logical so that they override the app's `height` or `inset` without replacing them.
 */
export const CACHED_STYLE = {
  display: 'block',
  contentVisibility: 'hidden',
  position: 'fixed',
  insetBlock: 'auto 100%',
  insetInline: 'auto 100%',
  boxSizing: 'border-box',
  // `keepPanels` replaces this size with a measured one.
  inlineSize: '100vw',
  blockSize: '100vh',
  minInlineSize: 0,
  minBlockSize: 0,
  maxInlineSize: 'none',
  maxBlockSize: 'none',
  clipPath: 'inset(50%)',
} as const;

/** Added for `findInPage` alone. The panel must stay `visible`, so tools go by its empty box. */
export const COLLAPSED_STYLE = { maxBlockSize: 0, paddingBlock: 0, borderBlockWidth: 0 } as const;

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

interface Snapshot {
  display: string;
  /** The border box, as CSS. A panel in a hidden set has none. */
  size: Record<string, string> | undefined;
  top: number;
  left: number;
}

/** What each hidden panel had when it was last shown. */
const snapshots = /* @__PURE__ */ new WeakMap<Element, Snapshot>();

function measure(panel: HTMLElement): Snapshot {
  const { display, boxSizing, width, height } = getComputedStyle(panel);
  const { offsetWidth, offsetHeight } = panel;
  // The offset sizes are rounded, but the computed ones of a content box leave out its scroll bars.
  const size =
    boxSizing === 'border-box'
      ? { 'inline-size': width, 'block-size': height }
      : { 'inline-size': `${offsetWidth}px`, 'block-size': `${offsetHeight}px` };
  return {
    display: display === 'none' ? 'block' : display,
    size: offsetWidth ? size : undefined,
    top: panel.scrollTop,
    left: panel.scrollLeft,
  };
}

/** Before a commit that shows the panel with the id `next`. */
export function noteLeavingPanel(panels: HTMLElement, next: string | undefined): void {
  const shown = findShownPanel(panels);
  if (!shown) return;
  // The browser may have opened it already, at a place of its own.
  if (shown.id === next) snapshots.delete(shown);
  else snapshots.set(shown, measure(shown));
}

/** A field with `transition: all` would stay `hidden` for a frame, and so refuse focus. */
export function finishVisibilityTransitions(panel: HTMLElement): void {
  const transitions = panel
    .getAnimations({ subtree: true })
    .filter((each) => (each as Partial<CSSTransition>).transitionProperty === 'visibility');
  for (const transition of transitions) transition.finish();
  // The end of a parent's transition starts those of its children.
  if (transitions.length) finishVisibilityTransitions(panel);
}

/** The panels that are hidden with their layout kept. */
const frozen = /* @__PURE__ */ new WeakSet<Element>();

/** After a commit. */
export function keepPanels(panels: HTMLElement): void {
  const shown = findShownPanel(panels);
  let shownSize: Snapshot['size'];
  for (const panel of panelsIn(panels)) {
    const snapshot = snapshots.get(panel);
    if (!panel.hasAttribute('hidden')) {
      if (frozen.delete(panel)) finishVisibilityTransitions(panel);
      // Chromium loses the offsets of a panel whose content it has skipped, if flex or grid sizes it.
      if (snapshot?.top || snapshot?.left) panel.scrollTo?.({ ...snapshot, behavior: 'instant' });
      snapshots.delete(panel);
    } else if (isCached(panel) && !panel.style.getPropertyPriority('display')) {
      frozen.add(panel);
      // A panel that has never been shown is given the size of the one that is.
      const size = snapshot?.size ?? (shownSize ??= shown && measure(shown).size);
      // CSS resets hide `[hidden]` with `!important`, which React cannot write. Another `display`
      // than a class gave the panel would lay it out afresh.
      const style = { ...size, display: snapshot?.display ?? 'block' };
      for (const [name, value] of Object.entries(style)) {
        panel.style.setProperty(name, value, 'important');
      }
    }
  }
}
