// When the tab or panel that has focus is removed or hidden, focus moves to a tab, and not to the
// top of the page. It stays where it is if the user has moved on, and it never scrolls the page.
import type { FocusEvent } from 'react';
import { listen } from '../../dom/cleanUp.js';
import type { CleanUp } from '../../dom/cleanUp.js';
import { findShownPanel, findTab, findTabStopElement, TAB } from '../../dom/elements.js';
import type { Elements } from '../../dom/elements.js';
import { findFocused, isRemovedOrHidden, isVisible } from '../../dom/visibility.js';
import type { Selection } from '../../model/selection.js';
import { findSelfOrNeighbour, idsOf, isFocusable } from '../../model/steps.js';
import type { Pair } from '../../model/toPairs.js';
import type { Controller } from '../../state/controller.js';
import type { Commit, Feature } from '../../state/Feature.js';
import { onceGone, onNextFrame } from './waiting.js';

/** Where focus last was in the set. */
interface LastFocus {
  element: HTMLElement;
  /** The tab or panel that `element` is in. */
  container: Element;
  /** What the user has clicked or focused since, if focus has left the set. */
  movedTo?: Element;
  /** The tab that is to get focus, once `container` is gone. */
  fallbackTabId?: string | undefined;
}

export interface FocusRecovery extends Feature {
  /** Recovers focus from a panel that was hidden outside a commit. */
  recheck: () => void;
  /** If focus has left the set, keeps it from coming back when the element that has it goes. */
  forgetIfLeft: () => void;
}

/** An overlay has focus only while it is open, so recovery waits for it to close. */
const OVERLAY = 'dialog,[popover],[role$=dialog],[role=menu]';

/** A dialog that has closed may leave the page `inert` for a few frames, during which focus fails. */
const MAX_RETRY_FRAMES = 10;

const PREVENT_SCROLL = { preventScroll: true };

/** Focus goes from an unselected tab to its neighbour, and from anything else to the selected tab. */
function findFallbackTab(previous: Selection, next: Selection, goneId: string): Pair | undefined {
  const gone = previous.pairs.find((pair) => pair.tabId === goneId);
  return gone && (gone !== previous.selected || !next.selected)
    ? findSelfOrNeighbour(idsOf(previous.pairs), gone.id, next.pairs)
    : next.selected;
}

export function createFocusRecovery(controller: Controller, elements: Elements): FocusRecovery {
  let lastFocus: LastFocus | undefined;
  let stopListening: CleanUp | undefined;
  let stopWaiting: CleanUp | undefined;

  function forget(): void {
    lastFocus = undefined;
    stopListening?.();
    stopWaiting?.();
  }

  function remember(element: HTMLElement, container: Element | undefined): void {
    forget();
    if (!container) return;
    const page = element.ownerDocument;
    const record: LastFocus = (lastFocus = { element, container });
    stopListening = listen(page, ['focusin', 'pointerdown'], (event) => {
      if (record.movedTo || page.activeElement === page.body) {
        record.movedTo = event.composedPath()[0] as Element;
      }
    });
    // A field inside a tab, as for renaming it, can be removed with no render of the set.
    if (element !== container && container.matches(TAB)) {
      stopWaiting = onceGone(element, () => recover(() => [container]));
    }
  }

  /** Focuses the first target that is visible, unless the user has moved on. */
  function recover(findTargets: () => (Element | null | undefined)[], retries = 0): void {
    stopWaiting?.();
    const part = elements.list ?? elements.panels;
    if (!lastFocus || !part) return;
    const { movedTo } = lastFocus;
    const elsewhere = findFocused(part) ?? (movedTo && isVisible(movedTo) ? movedTo : undefined);
    if (elsewhere) {
      const overlay = elsewhere.closest(OVERLAY);
      if (!overlay || overlay.contains(part)) forget();
      else stopWaiting = onceGone(overlay, () => recover(findTargets));
      return;
    }
    const target = findTargets().find((each) => each && isVisible(each));
    (target as HTMLElement | undefined)?.focus(PREVENT_SCROLL);
    if (target && !findFocused(part) && retries < MAX_RETRY_FRAMES) {
      stopWaiting = onNextFrame(() => recover(findTargets, retries + 1));
    }
  }

  function trackFocus(element: HTMLElement, isInList: boolean): void {
    const { list, panels } = elements;
    // A dialog that opens, or a press on the scroll bar, focuses the list itself. Pass that on.
    const tabStop = element === list && findTabStopElement(list);
    if (tabStop) tabStop.focus(PREVENT_SCROLL);
    else if (!isInList) remember(element, findShownPanel(panels));
    // React bubbles focus out of a portal, such as a tab's menu. That is not focus in the tab.
    else if (list?.contains(element)) remember(element, element.closest(TAB) ?? element);
  }

  function afterCommit({ previous, selection, switched }: Commit): void {
    if (!lastFocus) return;
    const { element, container, movedTo } = lastFocus;
    if (container === elements.list) {
      // The list held focus only because it had no tab, so a new tab takes it.
      if (!movedTo) findTabStopElement(elements.list)?.focus(PREVENT_SCROLL);
    } else if (
      isRemovedOrHidden(container) ||
      selection.pairs.some((pair) => !isFocusable(pair) && pair.tabId === container.id) ||
      (switched && isRemovedOrHidden(element))
    ) {
      const goneId = lastFocus.fallbackTabId ?? container.id;
      const tabId = (lastFocus.fallbackTabId = findFallbackTab(previous, selection, goneId)?.tabId);
      recover(() => [
        findTab(elements.list, tabId),
        findTabStopElement(elements.list),
        findShownPanel(elements.panels),
        elements.list,
      ]);
    }
  }

  const handlers = {
    onFocusCapture({ target, currentTarget }: FocusEvent<HTMLElement>): void {
      trackFocus(target, currentTarget === elements.list);
    },
    onBlurCapture({ target, relatedTarget }: FocusEvent): void {
      if (lastFocus?.element !== target) return;
      if (relatedTarget) lastFocus.movedTo = relatedTarget;
      // The browser blurs an element that becomes hidden or disabled. Any other blur is the user's.
      else if (isVisible(target) && !target.matches(':disabled')) {
        lastFocus.movedTo = target.ownerDocument.body;
      }
    },
  };

  return {
    listHandlers: handlers,
    panelsHandlers: handlers,
    afterCommit,
    onUnmount: forget,
    forgetIfLeft: () => lastFocus?.movedTo && forget(),

    onAppear() {
      if (lastFocus) {
        const { element } = lastFocus;
        // Suspense has hidden the set, which took focus away unless it lasted less than a frame.
        if (findFocused(element) !== element) recover(() => [element]);
        return;
      }
      // The user may have focused server HTML before these handlers were attached.
      for (const part of [elements.list, elements.panels]) {
        const active = part?.ownerDocument.activeElement;
        if (active && part.contains(active)) {
          trackFocus(active as HTMLElement, part === elements.list);
        }
      }
    },

    recheck() {
      const { selection } = controller;
      afterCommit({ previous: selection, selection, switched: true });
    },
  };
}
