import type { DOMAttributes } from 'react';
import type { Store } from '../state/SetState.js';

/** For the list and the shown panel. Neither hears a blur when what has focus is removed. */
export function focusHandlers(
  store: Store,
): Pick<DOMAttributes<HTMLElement>, 'onFocus' | 'onBlur'> {
  return {
    onFocus({ currentTarget, target }) {
      store.focused =
        currentTarget === store.list.current ? target.closest('[role=tab]') : currentTarget;
    },
    onBlur: () => (store.focused = null),
  };
}
