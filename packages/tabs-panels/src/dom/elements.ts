// Finds a set's tabs and panels in the DOM.

/** The elements of a set's `TabList` and `PanelList`, while they are mounted. */
export interface Elements {
  list?: HTMLElement | null;
  panels?: HTMLElement | null;
}

export const TAB = '[role=tab]';
export const CLOSE_TARGET = '[data-tabs=close]';

/** A suspended `<Tab>` and the one in its fallback share an id. The last is the one on screen. */
export function findTab(
  list: Elements['list'],
  tabId: string | undefined,
): HTMLElement | undefined {
  if (!list || !tabId) return undefined;
  return [...list.querySelectorAll<HTMLElement>(`[id=${JSON.stringify(tabId)}]`)].at(-1);
}

/** Every tab by its id. As in `findTab`, the last element with an id wins. */
export function findTabs(list: HTMLElement): Map<string, HTMLElement> {
  return new Map([...list.querySelectorAll<HTMLElement>(TAB)].map((tab) => [tab.id, tab]));
}

/** This reads `children`, because a selector would search all the content of every panel. */
export function findPanels(panels: Elements['panels']): HTMLElement[] {
  return [...(panels?.children ?? [])] as HTMLElement[];
}

export function findShownPanel(panels: Elements['panels']): HTMLElement | undefined {
  return findPanels(panels).find((panel) => !panel.hasAttribute('hidden'));
}

/** The tab with `tabindex="0"`. */
export function findTabStopElement(list: Elements['list']): HTMLElement | null | undefined {
  return list?.querySelector<HTMLElement>(`${TAB}[tabindex="0"]:not([hidden])`);
}
