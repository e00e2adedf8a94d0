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

/** The element that has focus. The body does not count, nor a hidden one that is about to lose it. */
export function findFocused(near: Element): Element | undefined {
  const { activeElement, body } = near.ownerDocument;
  const active = (near.getRootNode() as Partial<Document>).activeElement ?? activeElement;
  return active && active !== body && isVisible(active) ? active : undefined;
}

/** The form field that has focus, inside a web component too. One in an iframe does not count. */
export function findFocusedField(near: Element): HTMLElement | undefined {
  let focused = findFocused(near);
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused?.matches('input,textarea,select,[contenteditable]')
    ? (focused as HTMLElement)
    : undefined;
}
