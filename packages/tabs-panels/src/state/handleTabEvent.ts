import type { KeyboardEvent, MouseEvent, SyntheticEvent } from 'react';
import { findKeyTarget } from '../model/findKeyTarget.js';
import type { Pair } from '../model/toPairs.js';
import { askBeforeChange } from './askBeforeChange.js';
import { select } from './select.js';
import type { SetState } from './SetState.js';
import { findTabElement } from '../dom/tabElements.js';

export type UserReason = 'pointer' | 'keyboard';

const MIDDLE_BUTTON = 1;

export function isModified(event: MouseEvent | KeyboardEvent): boolean {
  return event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
}

/** Safari does not focus what is clicked. Returns what made the click. */
export function focusClicked(tab: HTMLElement, { detail }: MouseEvent): UserReason {
  // A control inside the tab keeps its focus.
  if (tab.matches(':focus-within')) return detail ? 'pointer' : 'keyboard';
  tab.focus();
  return 'pointer';
}

function choose(state: SetState, pair: Pair, reason: UserReason): void {
  askBeforeChange(state, pair, () => select(state.store, pair.id, reason));
}

/** From an unselected tab, the Tab key would otherwise stop again on the selected one. */
function leaveList({ store, selected }: SetState, from: HTMLElement): void {
  const stop = findTabElement(store, selected?.id);
  if (!stop) return;
  stop.tabIndex = -1;
  // By then the browser has picked the next stop. A timer could lose to a quick Shift+Tab.
  from.onblur = () => {
    if (stop.id === store.state?.selected?.id) stop.tabIndex = 0;
  };
}

function moveFocus(state: SetState, from: Pair, event: KeyboardEvent): void {
  const { store, options, pairs } = state;
  const { direction } = getComputedStyle(store.list.current!);
  const pair = findKeyTarget(pairs, from, event.key, options, direction);
  const tab = findTabElement(store, pair?.id);
  if (!pair || !tab) return;

  event.preventDefault();
  tab.focus();
  if (pair !== from && options.activation !== 'manual' && !('href' in tab)) {
    choose(state, pair, 'keyboard');
  }
}

/** Clicks and keys on a tab. */
export function handleTabEvent(state: SetState, anyEvent: SyntheticEvent<HTMLElement>): void {
  const event = anyEvent as MouseEvent<HTMLElement> & KeyboardEvent<HTMLElement>;
  const { type, key, target } = event;
  // None for what React bubbles out of a portal, such as a tab's menu.
  const tab = (target as Element).closest<HTMLElement>('[role=tab]');
  const pair = state.pairs.find((each) => each.id === tab?.id);
  if (!tab || !pair) return;
  // A `<Tab>` has had its turn before the event reaches the list.
  if (typeof pair.tab === 'object' && event.currentTarget !== tab) return;

  const closeTarget = tab.querySelector('[data-tabs=close]');
  const close = (): void => {
    if (!closeTarget) return;
    event.preventDefault();
    // A middle press is only kept from starting autoscroll, which would swallow its click.
    if (type === 'mousedown') return;
    tab.focus();
    state.options.onClose?.(pair.key);
  };

  if (type === 'click') {
    const reason = focusClicked(tab, event);
    if (target === closeTarget) close();
    else if (!pair.disabled) choose(state, pair, reason);
  } else if (type === 'keydown' && target === tab) {
    if (key === 'Tab' && pair !== state.selected) leaveList(state, tab);
    if (isModified(event)) return;
    if (key === 'Delete') close();
    else moveFocus(state, pair, event);
  } else if (event.button === MIDDLE_BUTTON) close();
}
