import type { SyntheticEvent } from 'react';
import { handleTabEvent } from './handleTabEvent.js';
import type { Store } from './SetState.js';

export function createStore(setChoice: Store['setChoice']): Store {
  const handle = (event: SyntheticEvent<HTMLElement>): void => handleTabEvent(store.state!, event);
  const store: Store = {
    list: { current: null },
    setChoice,
    handlers: { onClick: handle, onAuxClick: handle, onMouseDown: handle, onKeyDown: handle },
  };
  return store;
}
