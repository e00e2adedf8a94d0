// With `findInPage`, a hidden panel has `hidden="until-found"`, which the browser's search looks into.
// React 19.3 writes any `hidden` as `hidden=""`, so the value is set on the element.

/**
 * What React renders. The attribute brings its own `content-visibility`, and an inline one would come
 * too early: Chromium 156 decides whether a search may enter a panel when it starts to skip it.
 * Until `makeFindable` has run, `visibility` keeps a field with `autoFocus` from taking focus. Its
 * value is not `hidden`, so that React writes it again when a cached panel becomes findable.
 */
export const FINDABLE_STYLE = { visibility: 'collapse' } as const;

export function isToBeFindable(panel: HTMLElement): boolean {
  return panel.style.visibility === FINDABLE_STYLE.visibility;
}

export function makeFindable(panel: HTMLElement, wasSkipped: boolean): void {
  // This computes the panel's style, so that Chromium stops skipping it and then decides afresh.
  if (wasSkipped) panel.checkVisibility();
  panel.setAttribute('hidden', 'until-found');
  // The browser's search passes over what is invisible.
  panel.style.visibility = '';
}

/** The ref of a hidden panel that is not findable, and may have been. */
export function hidePlainly(panel: HTMLElement | null): void {
  if (panel?.hasAttribute('hidden')) panel.setAttribute('hidden', '');
}
