// With `onClose`, a tab has an ×, and closes on a click there, a middle click, Delete or Backspace.
// The app removes the entry. The selection and focus then move as for any tab that is removed.
import type { ReactNode, SyntheticEvent } from 'react';
import { unstable_batchedUpdates as batchedUpdates } from 'react-dom';
import { CLOSE_TARGET, findShownPanel } from '../dom/elements.js';
import type { Elements } from '../dom/elements.js';
import { findEventTab, hasModifierKey, isOnCloseTarget } from '../dom/tabEvents.js';
import type { EventTab } from '../dom/tabEvents.js';
import { findFocused, findFocusedField } from '../dom/visibility.js';
import type { Pair } from '../model/toPairs.js';
import type { TabSetValue } from '../state/contextValues.js';
import type { Controller } from '../state/controller.js';
import type { Feature } from '../state/Feature.js';

const MIDDLE_BUTTON = 1;

/** A tab's ×, or `undefined` if it cannot be closed. */
export function getCloseIcon({ canClose, closeIcon }: TabSetValue, pair: Pair): ReactNode {
  return canClose && pair.closable && !pair.disabled ? (closeIcon ?? '×') : undefined;
}

/** A tab's `aria-keyshortcuts`: the app's own, and Delete if the tab can be closed. */
export function getKeyShortcuts(own: string | undefined, closeIcon: ReactNode): string | undefined {
  return closeIcon === undefined ? own : `${own ?? ''} Delete`.trim();
}

/** A tab's children: its label, and its × if it has one. */
export function withCloseTarget(label: ReactNode, closeIcon: ReactNode): ReactNode {
  // The × is a span, because ARIA allows no button inside a tab, nor beside it in the list.
  const closeTarget = closeIcon !== undefined && (
    <span key="close" aria-hidden translate="no" data-tabs="close">
      {closeIcon}
    </span>
  );
  if (typeof label === 'object') {
    return (
      <>
        {label}
        {closeTarget}
      </>
    );
  }
  // Text is kept the only child of its element. React then rewrites it whole, which survives a page
  // translator, and Orca 43 in Chromium skips a strip whose bare text stands beside the ×.
  return closeTarget ? [<span key="label">{label}</span>, closeTarget] : label;
}

export function createClosing(
  controller: Controller,
  elements: Elements,
  forgetFocusIfLeft: () => void,
): Feature {
  /** The field that was blurred for a close, until it gets focus back. */
  let blurredField: HTMLElement | undefined;

  const isSelected = (pair: Pair): boolean => pair.id === controller.selection.selected?.id;

  function findClosableTab(event: SyntheticEvent): EventTab | undefined {
    const target = findEventTab(controller.selection.pairs, event);
    return target?.tab.querySelector(CLOSE_TARGET) ? target : undefined;
  }

  /** Focus stays where the user is working, unless that is the strip or the panel that is closing. */
  function leavesFocus({ tab, pair }: EventTab): boolean {
    const focused = findFocused(tab);
    const closingPanel = isSelected(pair) ? findShownPanel(elements.panels) : undefined;
    return !!focused && !elements.list?.contains(focused) && !closingPanel?.contains(focused);
  }

  /** A field outside the set may edit the selected tab's record, and save it on blur. */
  function blurAndClose(field: HTMLElement, { key }: Pair, isTrusted: boolean): void {
    function callOnClose(): void {
      blurredField = field;
      // A commit must follow to give focus back, even if the app keeps the tab.
      controller.forceRender();
      controller.props.onClose?.(key);
      // An `onClose` that has moved focus itself has the last word.
      if (findFocused(field)) blurredField = undefined;
    }
    field.blur();
    // React renders what the blur has saved in an earlier microtask, so `onClose` sees it. React 18's
    // legacy root batches no updates there. A script that clicks expects `onClose` before it goes on.
    if (isTrusted) queueMicrotask(() => batchedUpdates(callOnClose));
    else callOnClose();
  }

  function close(event: SyntheticEvent): void {
    const target = findClosableTab(event);
    if (!target) return;
    event.preventDefault();
    const isElsewhere = leavesFocus(target);
    // Focus recovery hands focus on from the tab to a neighbour, and must take none from elsewhere.
    if (isElsewhere) forgetFocusIfLeft();
    else target.tab.focus();
    const field = isElsewhere && isSelected(target.pair) && findFocusedField(target.tab);
    if (field) blurAndClose(field, target.pair, event.isTrusted);
    else controller.props.onClose?.(target.pair.key);
  }

  function refocusField(): void {
    if (!blurredField) return;
    // A dialog around the field takes focus itself whenever nothing has it.
    const focused = findFocused(blurredField);
    if (!focused || focused.contains(blurredField)) blurredField.focus({ preventScroll: true });
    blurredField = undefined;
  }

  return {
    afterCommit({ switched }) {
      // The parent has yet to hear of the new tab, so the field's `onFocus` would see the closed one.
      if (blurredField && switched) controller.forceRender();
      else refocusField();
    },
    // An app may remove the set with its last tab.
    onUnmount: refocusField,

    tabHandlers: {
      onClick(event) {
        if (isOnCloseTarget(event)) close(event);
      },
      onMouseDown(event) {
        const target = findClosableTab(event);
        if (!target) return;
        // A middle press would start autoscroll, which swallows its click. A press on the × would
        // focus the tab.
        if (event.button === MIDDLE_BUTTON || (isOnCloseTarget(event) && leavesFocus(target))) {
          event.preventDefault();
        }
      },
      onAuxClick(event) {
        if (event.button === MIDDLE_BUTTON) close(event);
      },
      onKeyDown(event) {
        // The key that a Mac labels "delete" is Backspace.
        const isCloseKey = event.key === 'Delete' || event.key === 'Backspace';
        // A key that is typed in a field inside the tab closes nothing.
        const isOnTab = isCloseKey && findClosableTab(event)?.tab === event.target;
        // Focus moves on to a neighbour, which a key that is held down would close too.
        if (isOnTab && !hasModifierKey(event) && !event.repeat) close(event);
      },
    },
  };
}
