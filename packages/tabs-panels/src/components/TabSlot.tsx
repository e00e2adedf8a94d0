import { memo } from 'react';
import type { ButtonHTMLAttributes, ReactNode } from 'react';
import { getKeyShortcuts, withCloseTarget } from '../features/closing.js';
import { WrappedTab } from '../features/tabDiscovery/WrappedTab.js';
import { mergeProps } from '../model/mergeProps.js';
import { TabSlotContext } from '../state/context.js';
import type { TabSlotValue } from '../state/contextValues.js';
import type { TabHandlers } from '../state/Feature.js';
import type { PartProps } from '../types/entries.js';

type TabAttributes = ButtonHTMLAttributes<HTMLElement>;

function getTabAttributes(slot: TabSlotValue, label: ReactNode, own?: PartProps): TabAttributes {
  return {
    type: 'button',
    role: 'tab',
    id: slot.tabId,
    'aria-controls': slot.panelId,
    'aria-selected': slot.selected,
    // `tabIndex` comes after `aria-selected`. Chromium 156 computes styles when it changes, and if no
    // tab were selected at that moment, the stylesheet's underline would jump instead of sliding.
    tabIndex: slot.isTabStop ? 0 : -1,
    'aria-disabled': slot.disabled || own?.['aria-disabled'],
    'aria-keyshortcuts': getKeyShortcuts(own?.['aria-keyshortcuts'], slot.closeIcon),
    children: withCloseTarget(label, slot.closeIcon),
  };
}

/** The app's `own` props, with the kit's handlers after theirs and its attributes over theirs. */
export function getTabProps(
  slot: TabSlotValue,
  label: ReactNode,
  own: PartProps | undefined,
  handlers: TabHandlers = slot.featureProps.tabHandlers,
): TabAttributes {
  // `Object.assign` is several times as fast as two spreads, which shows in a long list.
  return Object.assign({}, mergeProps(own, handlers), getTabAttributes(slot, label, own));
}

/** One entry's place in the list. It is memoised, so that a switch renders only two of them. */
export const TabSlot = /* @__PURE__ */ memo(function TabSlot(slot: TabSlotValue): ReactNode {
  const { tab, kind, props } = slot;
  if (kind === 'label') {
    // A label with no props gets no handlers of its own, which keeps a long list cheap to mount.
    return <button {...(props ? getTabProps(slot, tab, props) : getTabAttributes(slot, tab))} />;
  }

  const element = (
    <TabSlotContext.Provider key="tab" value={slot}>
      {tab}
    </TabSlotContext.Provider>
  );
  if (kind === 'tab') return element;
  return (
    <WrappedTab
      tabId={slot.tabId}
      getTabProps={() => ({ ...getTabProps(slot, element, props), type: undefined })}
    >
      {element}
    </WrappedTab>
  );
});
