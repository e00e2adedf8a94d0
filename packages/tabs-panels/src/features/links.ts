// Clicks on a tab that is a link. They live apart so that only `<Tab>` pays for them.
import type { MouseEvent } from 'react';
import { isDisabledElement } from '../dom/visibility.js';
import type { Controller } from '../state/controller.js';
import { acceptClick, findHit, isModified, isOnCloseTarget } from './keyboard.js';
import type { Hit, TabHandlers, UserReason } from './keyboard.js';

/** Set while a click that `beforeChange` has already agreed to is being repeated. */
let agreed: UserReason | undefined;

/** A link navigates unless its click is cancelled, so a late yes has to click it again. */
function followLink(controller: Controller, { tab, pair }: Hit, event: MouseEvent): void {
  if (agreed) return controller.choose(pair.id, agreed);

  const reason = acceptClick(controller, tab, event);
  if (!reason) return;
  let click: 'pending' | 'followed' | 'cancelled' = 'pending';
  try {
    controller.ask(pair, () => {
      if (click === 'pending') {
        click = 'followed';
        controller.choose(pair.id, reason);
      } else if (tab.isConnected) {
        agreed = reason;
        tab.click();
        agreed = undefined;
      }
    });
  } finally {
    if (click === 'pending') {
      click = 'cancelled';
      event.preventDefault();
    }
  }
}

export function linkHandlers(controller: Controller, handlers: TabHandlers): TabHandlers {
  return {
    ...handlers,
    onClick(event) {
      if (isOnCloseTarget(event)) return handlers.onClick(event);
      const hit = findHit(controller, event);
      if (!hit) return;
      // The component in `as` may render a button with no type, which would submit a form.
      if (hit.tab.matches('button:not([type=button])')) event.preventDefault();
      if (isDisabledElement(hit.tab)) return;
      if (!isModified(event) || !('href' in hit.tab)) followLink(controller, hit, event);
    },
  };
}
