// Look-ups that the other modules share.

/** The two boxes of a set, while they are mounted. */
export interface Parts {
  list?: HTMLElement | null;
  panels?: HTMLElement | null;
}

export const TAB = '[role=tab]';
export const CLOSE_TARGET = '[data-tabs=close]';

/** The last with that id: a fallback's `<Tab>` comes after the one that is suspended. */
export function findTab(list: Parts['list'], tabId: string | undefined): HTMLElement | undefined {
  if (!list || !tabId) return undefined;
  return [...list.querySelectorAll<HTMLElement>(`[id=${JSON.stringify(tabId)}]`)].at(-1);
}

/** Every tab by its id, the last of each likewise. */
export function findTabs(list: HTMLElement): Map<string, HTMLElement> {
  return new Map([...list.querySelectorAll<HTMLElement>(TAB)].map((tab) => [tab.id, tab]));
}

/** Not by a selector, which the browser would try on all that the panels hold. */
export function panelsIn(panels: Parts['panels']): HTMLElement[] {
  return [...(panels?.children ?? [])] as HTMLElement[];
}

export function findShownPanel(panels: Parts['panels']): HTMLElement | undefined {
  return panelsIn(panels).find((panel) => !panel.hasAttribute('hidden'));
}

/** Removed, or inside something with `hidden`. Unlike `isShown`, this computes no style. */
export function isRemovedOrHidden(element: Element): boolean {
  return !element.isConnected || !!element.closest('[hidden]');
}

const AND_VISIBILITY = { visibilityProperty: true };

/** Whether no style hides it. */
export function isDrawn(element: Element): boolean {
  return element.checkVisibility?.(AND_VISIBILITY) ?? getComputedStyle(element).display !== 'none';
}

export function isShown(element: Element): boolean {
  return !isRemovedOrHidden(element) && isDrawn(element);
}

/** Listens in the capture phase, which no `stopPropagation` reaches. Returns the way to stop. */
export function listen(
  target: EventTarget,
  types: string[],
  listener: (event: Event) => void,
): () => void {
  for (const type of types) target.addEventListener(type, listener, true);
  return () => {
    for (const type of types) target.removeEventListener(type, listener, true);
  };
}
