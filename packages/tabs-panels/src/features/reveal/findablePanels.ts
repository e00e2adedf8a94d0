// With `findInPage`, a hidden panel has `hidden="until-found"`, which the browser's search looks into.

/** React 19.3 writes any `hidden` as `hidden=""`, so a ref sets the value. */
function hideUntilFound(panel: HTMLElement | null): void {
  if (panel?.hasAttribute('hidden')) panel.setAttribute('hidden', 'until-found');
}

function hidePlainly(panel: HTMLElement | null): void {
  if (panel?.hasAttribute('hidden')) panel.setAttribute('hidden', '');
}

/** The ref of a hidden panel. */
export function getHiddenPanelRef(isFindable: boolean): (panel: HTMLElement | null) => void {
  return isFindable ? hideUntilFound : hidePlainly;
}
