// An invalid field, a search hit or an anchor opens the hidden panel that it is in. The browser
// focuses the field, or scrolls to the hit, as soon as its event has run. So the panel is shown
// directly in the DOM, and React selects its tab at its own pace.
import type { CSSProperties } from 'react';
import { combineCleanUps, listen, overrideStyle } from '../../dom/cleanUp.js';
import type { CleanUp } from '../../dom/cleanUp.js';
import { findPanels, findShownPanel } from '../../dom/elements.js';
import { unhide } from '../../dom/unhide.js';
import { findFocusedField } from '../../dom/visibility.js';
import { findPanelStyle } from '../../model/toPairs.js';
import type { Pair } from '../../model/toPairs.js';
import type { Controller } from '../../state/controller.js';
import type { Feature } from '../../state/Feature.js';
import { getFieldTurn } from './invalidFields.js';
import { openAncestors } from './openAncestors.js';
import { isTypingAfter } from './typing.js';

/** A controlling parent that has not selected the tab by then is taken to have refused. */
const REFUSAL_TIMEOUT_MS = 800;

/** A target in a portal is not hidden with its panel, so no panel is found for it. */
function findHiddenPanel(panels: HTMLElement, event: Event): HTMLElement | undefined {
  return findPanels(panels).find(
    (panel) => panel.hasAttribute('hidden') && panel.contains(event.target as Node),
  );
}

function hide(panel: HTMLElement): CleanUp {
  panel.hidden = true;
  // A class with a `display` would defeat `hidden`.
  return combineCleanUps([() => (panel.hidden = false), overrideStyle(panel, { display: 'none' })]);
}

/** Runs `action` after the target's own listeners. A form that shows its own messages cancels them all. */
function unlessCancelled(event: Event, action: () => void): void {
  event.target!.addEventListener(event.type, () => event.defaultPrevented || action(), {
    once: true,
  });
}

export function createReveal(
  controller: Controller,
  /** Called before the shown panel is hidden in favour of the one with `nextId`. */
  snapshotShownPanel: (panels: HTMLElement, nextId: string) => void,
  /** Called on the panel that has just been shown. */
  uncachePanel: (panel: HTMLElement, appStyle: CSSProperties | undefined) => CleanUp | undefined,
  /** Called when the panel has been hidden again. */
  onRefused: () => void,
): Feature {
  let stopWatching: CleanUp | undefined;
  let isTyping = false;
  /** The panel that is shown without a render, and how to put it and the one it replaced back. */
  let swap: { panelId: string; undoShow: CleanUp; undoHide: CleanUp } | undefined;

  /**
   * Puts the panels back as React left them. One that React is about to show stays shown: a layout in
   * the middle of the commit would otherwise find a shorter page, and lose the scroll to the match.
   */
  function restorePanels(nextPanelId?: string): void {
    if (swap?.panelId !== nextPanelId) swap?.undoShow();
    swap?.undoHide();
    swap = undefined;
  }

  function showPanel(panel: HTMLElement): void {
    restorePanels();
    // The selected panel may have been hidden only by the swap that is now undone.
    if (!panel.hasAttribute('hidden')) return;
    snapshotShownPanel(panel.parentElement!, panel.id);
    const timer = setTimeout(() => {
      restorePanels();
      onRefused();
    }, REFUSAL_TIMEOUT_MS);
    const shown = findShownPanel(panel.parentElement);
    const appStyle = findPanelStyle(controller.selection.pairs, panel.id);
    swap = {
      panelId: panel.id,
      undoHide: combineCleanUps([shown && hide(shown), () => clearTimeout(timer)]),
      undoShow: combineCleanUps([unhide(panel), uncachePanel(panel, appStyle)]),
    };
  }

  function reveal(panel: HTMLElement, reason: 'find' | 'invalid'): void {
    const findPair = (): Pair | undefined =>
      controller.selection.pairs.find(({ panelId }) => panelId === panel.id);
    if (findPair()?.disabled) return;
    showPanel(panel);
    // A layout effect can call `reportValidity()`.
    controller.afterCurrentCommit(() => {
      const pair = findPair();
      if (pair) controller.select(pair.id, reason);
    });
  }

  return {
    panelsHandlers: {
      onInvalidCapture({ nativeEvent: event, currentTarget }) {
        const panel = findHiddenPanel(currentTarget, event);
        if (!panel) return;
        const turn = isTyping && findFocusedField(panel) ? 'later' : getFieldTurn(event);
        if (turn === 'first') reveal(panel, 'invalid');
        else if (turn === 'next') unlessCancelled(event, () => reveal(panel, 'invalid'));
        // The browser would log an error for each field that stays hidden, which it cannot focus.
        else unlessCancelled(event, () => event.preventDefault());
      },
    },

    attachPanels(panels) {
      stopWatching?.();
      if (!panels) return;
      // The whole page is heard, because a form's fields and buttons may be outside the set.
      const types = ['invalid', 'input', 'keydown', 'pointerdown', 'click', 'submit'];
      stopWatching = listen(panels.getRootNode(), types, (event) => {
        if (event.type === 'invalid') getFieldTurn(event);
        else isTyping = isTypingAfter(event, isTyping);
      });
      // React 19.3 has no `onBeforeMatch`.
      panels.onbeforematch = (event) => {
        const panel = findHiddenPanel(panels, event);
        if (!panel) return;
        openAncestors(panel);
        reveal(panel, 'find');
      };
    },

    onCommitStart({ selected }) {
      // React must find the DOM as it left it when it changes which panel shows.
      if (selected?.id !== controller.selection.selected?.id) restorePanels(selected?.panelId);
    },

    onUnmount: restorePanels,
  };
}
