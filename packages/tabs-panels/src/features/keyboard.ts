// Clicks and keys on a tab.
import type { KeyboardEvent, MouseEvent, SyntheticEvent } from 'react';
import { CLOSE_TARGET, findTab, TAB } from '../dom/elements.js';
import { canTakeFocus, isDisabledElement } from '../dom/visibility.js';
import { findStop } from '../model/selection.js';
import { stepForKey, takeStep } from '../model/steps.js';
import type { Pair } from '../model/toPairs.js';
import type { Controller } from '../state/controller.js';

export type UserReason = 'pointer' | 'keyboard';

export type TabHandlers = Record<
  'onClick' | 'onAuxClick' | 'onMouseDown',
  (event: MouseEvent) => void
> & { onKeyDown: (event: KeyboardEvent) => void };

/** The tab that an event is for. */
export interface Hit {
  tab: HTMLElement;
  pair: Pair;
}

const MIDDLE_BUTTON = 1;

export function isModified(event: MouseEvent | KeyboardEvent): boolean {
  return event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
}

export function isOnCloseTarget({ target }: SyntheticEvent): boolean {
  return !!(target as Element).closest(CLOSE_TARGET);
}

/** None if the app has opted out, or if React has bubbled the event out of a portal. */
export function findHit(controller: Controller, event: SyntheticEvent): Hit | undefined {
  const tab = (event.target as Element).closest<HTMLElement>(TAB);
  const pair = controller.selection.pairs.find(({ tabId }) => tabId === tab?.id);
  if (!tab || !pair || event.defaultPrevented) return undefined;
  // The list listens for the plain tabs. Any other has had its turn before the event gets there.
  const isPlain = pair.kind === 'label' && !pair.tabProps;
  return isPlain || event.currentTarget === tab ? { tab, pair } : undefined;
}

/** Says what made a click, and focuses its tab. None for a key that was typed inside the tab. */
export function acceptClick(
  { focus }: Controller,
  tab: HTMLElement,
  { detail }: MouseEvent,
): UserReason | undefined {
  if (!tab.matches(':focus-within')) {
    // Safari does not focus what is clicked.
    focus.moveTo(tab);
    return 'pointer';
  }
  if (detail) return 'pointer';
  return tab.matches(':focus') ? 'keyboard' : undefined;
}

export function createTabHandlers(controller: Controller): TabHandlers {
  const { focus, parts } = controller;

  function choose(pair: Pair, reason: UserReason): void {
    controller.ask(pair, () => controller.choose(pair.id, reason));
  }

  function close({ tab, pair }: Hit, event: SyntheticEvent): void {
    if (!tab.querySelector(CLOSE_TARGET)) return;
    event.preventDefault();
    focus.moveTo(tab);
    controller.options.onClose?.(pair.key);
  }

  function step({ pair: from }: Hit, event: KeyboardEvent): void {
    const { options } = controller;
    const list = parts.list!;
    const flow = options.orientation === 'vertical' ? 'vertical' : getComputedStyle(list).direction;
    const wanted = stepForKey(event.key, flow, options.loop);
    if (!wanted) return;

    event.preventDefault();
    const pair = takeStep(
      controller.selection.pairs,
      from,
      wanted,
      (each) => !each.disabled && canTakeFocus(findTab(list, each.tabId)),
    );
    const tab = findTab(list, pair?.tabId);
    if (!pair || !tab || pair === from) return;
    focus.moveTo(tab);
    // Focus alone does not scroll a tab that is partly in view.
    controller.follow(pair);
    if (options.activation !== 'manual' && !('href' in tab)) choose(pair, 'keyboard');
  }

  return {
    onClick(event) {
      const hit = findHit(controller, event);
      if (!hit) return;
      if (isOnCloseTarget(event)) return close(hit, event);
      const reason = acceptClick(controller, hit.tab, event);
      if (reason && !hit.pair.disabled && !isDisabledElement(hit.tab)) choose(hit.pair, reason);
    },

    onMouseDown(event) {
      const hit = event.button === MIDDLE_BUTTON && findHit(controller, event);
      // A middle press would start autoscroll, which swallows its click.
      if (hit && hit.tab.querySelector(CLOSE_TARGET)) event.preventDefault();
    },

    onAuxClick(event) {
      const hit = event.button === MIDDLE_BUTTON && findHit(controller, event);
      if (hit) close(hit, event);
    },

    onKeyDown(event) {
      const hit = findHit(controller, event);
      if (hit?.tab !== event.target) return;
      const { tab } = hit;
      const { key } = event;
      if (key === 'Tab') {
        focus.leaveList(tab, ({ id }) => id === findStop(controller.selection)?.tabId);
      } else if (isModified(event)) return;
      // A Mac calls Backspace delete.
      else if (key === 'Delete' || key === 'Backspace') close(hit, event);
      // A button turns both keys into a click by itself, and a link only Enter.
      else if (key === ' ' ? !tab.matches('button') : key === 'Enter' && tab.matches('span')) {
        event.preventDefault();
        tab.click();
      } else step(hit, event);
    },
  };
}
