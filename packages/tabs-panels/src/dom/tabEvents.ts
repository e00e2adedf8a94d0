// Reads the events on a tab, for the features that handle them.
import type { Pair } from '../model/toPairs.js';
import { CLOSE_TARGET, TAB } from './elements.js';

type TabEvent = Pick<Event, 'target' | 'currentTarget' | 'defaultPrevented'>;

export interface EventTab {
  tab: HTMLElement;
  pair: Pair;
}

export type UserReason = 'pointer' | 'keyboard';

export function hasModifierKey(
  event: Record<'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey', boolean>,
): boolean {
  return event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
}

export function isOnCloseTarget({ target }: TabEvent): boolean {
  return !!(target as Element).closest(CLOSE_TARGET);
}

/** This asks the element, because the component in a `<Tab>`'s `as` may disable itself. */
export function isDisabled(tab: Element): boolean {
  return tab.matches(':disabled,[aria-disabled=true]');
}

/**
 * The tab that an event is for. There is none if an earlier handler has called `preventDefault`, or
 * if React has bubbled the event out of a portal.
 */
export function findEventTab(pairs: readonly Pair[], event: TabEvent): EventTab | undefined {
  const tab = (event.target as Element).closest<HTMLElement>(TAB);
  const pair = pairs.find(({ tabId }) => tabId === tab?.id);
  if (!tab || !pair || event.defaultPrevented) return undefined;
  // A plain label has no handlers, so the list handles its events. Any other tab has already handled
  // its own when they bubble to the list.
  const isPlainLabel = pair.kind === 'label' && !pair.tabProps;
  return isPlainLabel || event.currentTarget === tab ? { tab, pair } : undefined;
}

/**
 * Focuses a clicked tab, which Safari does not do, and says what made the click. It returns nothing
 * for the click that a key makes when it is typed in a field inside the tab.
 */
export function focusClickedTab(
  tab: HTMLElement,
  { detail }: Pick<UIEvent, 'detail'>,
): UserReason | undefined {
  if (!tab.matches(':focus-within')) {
    tab.focus();
    return 'pointer';
  }
  // `detail` is the number of clicks, which is 0 for a key.
  if (detail) return 'pointer';
  return tab.matches(':focus') ? 'keyboard' : undefined;
}
