import { createContext, memo } from 'react';
import type { ButtonHTMLAttributes, ReactElement, ReactNode } from 'react';
import type { Store } from '../state/SetState.js';

/** A tab's place in its set. */
interface Slot {
  id: string;
  panelId: string;
  tab: ReactNode;
  selected: boolean;
  disabled: boolean;
  closable: boolean;
  store: Store;
}

export const SlotContext = /* @__PURE__ */ createContext<Slot | undefined>(undefined);

// Not a button: ARIA allows none inside a tab, nor beside it in the list.
export const closeTarget = (
  <span key="close" aria-hidden data-tabs="close">
    ×
  </span>
);

export function tabAttributes(slot: Slot): ButtonHTMLAttributes<HTMLElement> {
  return {
    type: 'button',
    role: 'tab',
    id: slot.id,
    'aria-controls': slot.panelId,
    'aria-selected': slot.selected,
    // After `aria-selected`: Chromium restyles here, and with no tab selected the mark would jump.
    tabIndex: slot.selected ? 0 : -1,
    'aria-disabled': slot.disabled || undefined,
    'aria-keyshortcuts': slot.closable ? 'Delete' : undefined,
    // For text; a `<Tab>` brings its own. Adding to a spread afterwards slows the mount.
    children: slot.closable ? [slot.tab, closeTarget] : slot.tab,
  };
}

/** Text needs no context, `<Tab>` or handlers, which keeps a long list cheap to mount. */
export const TabSlot = /* @__PURE__ */ memo(function TabSlot(slot: Slot): ReactElement {
  return typeof slot.tab === 'object' ? (
    <SlotContext.Provider value={slot}>{slot.tab}</SlotContext.Provider>
  ) : (
    <button {...tabAttributes(slot)} />
  );
});
