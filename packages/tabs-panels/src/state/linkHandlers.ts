import type { MouseEvent } from 'react';
import { askBeforeChange } from './askBeforeChange.js';
import { focusClicked, isModified } from './handleTabEvent.js';
import type { UserReason } from './handleTabEvent.js';
import { select } from './select.js';
import type { Store } from './SetState.js';

/** Set while a click that `beforeChange` has already agreed to is being repeated. */
let agreed: UserReason | undefined;

/** A link navigates unless its click is cancelled, so a late yes has to click it again. */
function followLink(store: Store, event: MouseEvent<HTMLElement>): void {
  const link = event.currentTarget;
  if (agreed) return select(store, link.id, agreed);

  const state = store.state!;
  const pair = state.pairs.find((each) => each.id === link.id);
  if (!pair) return;
  const reason = focusClicked(link, event);
  let click: 'pending' | 'followed' | 'cancelled' = 'pending';
  try {
    askBeforeChange(state, pair, () => {
      if (click === 'pending') {
        click = 'followed';
        select(store, pair.id, reason);
      } else if (link.isConnected) {
        agreed = reason;
        link.click();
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

/** The handlers of a tab that is a link. They live apart so that only `<Tab>` pays for them. */
export function linkHandlers(store: Store): Store['handlers'] {
  const { handlers } = store;
  return {
    ...handlers,
    onClick(event) {
      const target = event.target as Element;
      if (target.matches('[data-tabs=close]')) handlers.onClick?.(event);
      else if (!isModified(event) && event.currentTarget.contains(target)) followLink(store, event);
    },
    onKeyDown(event) {
      if (event.key === ' ' && event.target === event.currentTarget && !isModified(event)) {
        event.preventDefault();
        event.currentTarget.click();
      } else handlers.onKeyDown?.(event);
    },
  };
}
