/** Removed, or inside something with the `hidden` attribute. This is cheap: it computes no style. */
export function isRemovedOrHidden(element: Element): boolean {
  return !element.isConnected || !!element.closest('[hidden]');
}

/** Not removed, and hidden by neither an attribute nor CSS. jsdom has no `checkVisibility`. */
export function isVisible(element: Element): boolean {
  return (
    !isRemovedOrHidden(element) &&
    (element.checkVisibility?.({ visibilityProperty: true }) ??
      getComputedStyle(element).display !== 'none')
  );
}
