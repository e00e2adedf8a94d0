// A tab that is a link is followed only if `beforeChange` allows it, and a click with a modifier key
// is left to the browser. Only `<Tab>` imports this file, so other apps do not bundle it.
import type { MouseEvent } from 'react';
import {
  findEventTab,
  focusClickedTab,
  hasModifierKey,
  isDisabled,
  isOnCloseTarget,
} from '../dom/tabEvents.js';
import type { EventTab, UserReason } from '../dom/tabEvents.js';
import type { Controller } from '../state/controller.js';
import type { TabHandlers } from '../state/Feature.js';

/** While a click that `beforeChange` has allowed is being replayed, the reason for that click. */
let replayedReason: UserReason | undefined;

/** A link navigates unless its click is cancelled at once, so a promise's `true` replays the click. */
function followLink(controller: Controller, { tab, pair }: EventTab, event: MouseEvent): void {
  if (replayedReason) return controller.select(pair.id, replayedReason);

  const reason = focusClickedTab(tab, event);
  if (!reason) return;
  let click: 'pending' | 'followed' | 'cancelled' = 'pending';
  try {
    controller.runBeforeChange(pair, () => {
      if (click === 'pending') {
        click = 'followed';
        controller.select(pair.id, reason);
      } else if (tab.isConnected) {
        replayedReason = reason;
        tab.click();
        replayedReason = undefined;
      }
    });
  } finally {
    if (click === 'pending') {
      click = 'cancelled';
      event.preventDefault();
    }
  }
}

/** The handlers of a tab with `href` or `as`: those of any tab, with another `onClick`. */
export function getLinkHandlers(controller: Controller, handlers: TabHandlers): TabHandlers {
  return {
    ...handlers,
    onClick(event) {
      if (isOnCloseTarget(event)) return handlers.onClick?.(event);
      const target = findEventTab(controller.selection.pairs, event);
      if (!target) return;
      const { tab } = target;
      // The component in `as` may render a button with no type, which would submit a form.
      if (tab.matches('button:not([type=button])')) event.preventDefault();
      if (isDisabled(tab)) return;
      if (!hasModifierKey(event) || !('href' in tab)) followLink(controller, target, event);
    },
  };
}
