// With `cachePanels`, going back to a panel is quick, and hidden panels do not slow the page down.
//
// - This file and LayoutCache.tsx keep a hidden panel's layout, with `content-visibility: hidden` in
//   place of `display: none`. A panel that `findInPage` hides is laid out in the same way.
// - useDeferredContent.ts re-renders a hidden panel in the background.
// - contextEquality.ts keeps a parent's render from changing the set's context.
import type { CSSProperties } from 'react';
import { overrideStyle } from '../../dom/cleanUp.js';
import type { CleanUp } from '../../dom/cleanUp.js';
import { findPanels, findShownPanel } from '../../dom/elements.js';

/**
 * The panel is out of the flow, beyond the corner that nothing scrolls to, so it takes no room even
 * inside a `transform`. The properties are logical so that they override the app's own `height` or
 * `inset` without replacing them.
 */
const CACHED_STYLE = {
  display: 'block',
  contentVisibility: 'hidden',
  position: 'fixed',
  insetBlock: 'auto 100%',
  insetInline: 'auto 100%',
  boxSizing: 'border-box',
  // `syncCachedPanels` replaces this size with a measured one.
  inlineSize: '100vw',
  blockSize: '100vh',
  minInlineSize: 0,
  minBlockSize: 0,
  maxInlineSize: 'none',
  maxBlockSize: 'none',
  clipPath: 'inset(50%)',
} as const;

/** Test tools take an element for hidden if it is invisible, or if its box is empty. */
const INVISIBLE_STYLE = { visibility: 'hidden' } as const;
const COLLAPSED_STYLE = { maxBlockSize: 0, paddingBlock: 0, borderBlockWidth: 0 } as const;

/** The style of a hidden panel that is cached, findable, or both. */
export function getCachedStyle(isCached: boolean, isFindable: boolean): CSSProperties {
  // The browser's search skips what is invisible, and a cached panel has to keep its height.
  return { ...CACHED_STYLE, ...(isFindable ? !isCached && COLLAPSED_STYLE : INVISIBLE_STYLE) };
}

function hasCachedStyle(panel: HTMLElement): boolean {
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

function takeSnapshot(panel: HTMLElement): Snapshot {
  const { display, boxSizing, width, height } = getComputedStyle(panel);
  const { offsetWidth, offsetHeight } = panel;
  // The offset sizes are rounded, but the computed ones of a content box leave out its padding.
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

/** Call this before the panel with the id `nextId` is shown. */
export function snapshotShownPanel(panels: HTMLElement, nextId: string | undefined): void {
  const shown = findShownPanel(panels);
  if (!shown) return;
  // A search may have opened the next panel already and scrolled it, so its old offsets are dropped.
  if (shown.id === nextId) snapshots.delete(shown);
  else snapshots.set(shown, takeSnapshot(shown));
}

/** A field with `transition: all` would stay invisible for a frame, and so refuse focus. */
function finishVisibilityTransitions(panel: HTMLElement): void {
  const transitions = panel
    .getAnimations({ subtree: true })
    .filter((each) => (each as Partial<CSSTransition>).transitionProperty === 'visibility');
  for (const transition of transitions) transition.finish();
  // The end of a parent's transition starts those of its children.
  if (transitions.length) finishVisibilityTransitions(panel);
}

/** The panels that had the cached style after the last commit. */
const cachedPanels = /* @__PURE__ */ new WeakSet<Element>();

/** Call this after React has changed which panel shows. It does what a `style` prop cannot. */
export function syncCachedPanels(panels: HTMLElement): void {
  const shown = findShownPanel(panels);
  let shownSize: Snapshot['size'];
  for (const panel of findPanels(panels)) {
    const snapshot = snapshots.get(panel);
    if (!panel.hasAttribute('hidden')) {
      if (cachedPanels.delete(panel)) finishVisibilityTransitions(panel);
      // Chromium 156 loses the scroll offsets of a skipped panel that flex or grid sizes.
      if (snapshot?.top || snapshot?.left) panel.scrollTo?.({ ...snapshot, behavior: 'instant' });
      snapshots.delete(panel);
    } else if (hasCachedStyle(panel) && !panel.style.getPropertyPriority('display')) {
      cachedPanels.add(panel);
      // The panel keeps the size and `display` that it had while shown, since a change would discard
      // its layout. One that was never shown gets the size of the one that is. The styles are
      // `!important`, which React cannot write, because CSS resets hide `[hidden]` with that.
      const size = snapshot?.size ?? (shownSize ??= shown && takeSnapshot(shown).size);
      overrideStyle(panel, { ...size, display: snapshot?.display ?? 'block' });
    }
  }
}

/** Takes the cached style off a panel that has been shown without a render. */
export function uncachePanel(panel: HTMLElement): CleanUp | undefined {
  if (!hasCachedStyle(panel)) return undefined;
  // `unhide` has cleared `display`, and puts it back.
  const { display: _display, ...style } = {
    ...CACHED_STYLE,
    ...INVISIBLE_STYLE,
    ...COLLAPSED_STYLE,
  };
  const names = Object.keys(style).map((name) => name.replace(/[A-Z]/g, '-$&').toLowerCase());
  const cleanUp = overrideStyle(panel, Object.fromEntries(names.map((name) => [name, ''])));
  finishVisibilityTransitions(panel);
  return cleanUp;
}
