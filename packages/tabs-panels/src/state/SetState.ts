import { createContext } from 'react';
import type { DOMAttributes } from 'react';
import type { Choice, Selection } from '../model/resolveSelection.js';
import type { Pair } from '../model/toPairs.js';
import type { SetProps } from '../types/props.js';

/** What outlives a render. Tabs and panels hold this, not the state, so a switch skips them. */
export interface Store {
  list: { current: HTMLDivElement | null };
  setChoice: (choice: Choice) => void;
  /** On the list for the tabs that are text, and on each `<Tab>` for itself. */
  handlers: Pick<
    DOMAttributes<HTMLElement>,
    'onClick' | 'onAuxClick' | 'onMouseDown' | 'onKeyDown'
  >;
  /** The state that is on screen. There is one before any event can happen. */
  state?: SetState;
  /** The tab or panel that holds focus, remembered for when it is removed. */
  focused?: Element | null;
  /** The one answer of `beforeChange` that still counts. */
  question?: object | undefined;
}

/** One render of a set. Its `pairs` are those of `written` whose tab is really there. */
export interface SetState extends Selection {
  written: readonly Pair[];
  options: SetProps;
  store: Store;
  /** Looks again at what wrappers rendered. */
  recheck: () => void;
}

export const SetContext = /* @__PURE__ */ createContext<SetState | undefined>(undefined);
