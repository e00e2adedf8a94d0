import { memo } from 'react';
import type { ButtonHTMLAttributes, ReactNode } from 'react';
import { SHELL_OF } from '../features/tabDiscovery/unregisteredTabs.js';
import { mergeProps } from '../model/mergeProps.js';
import { SlotContext } from '../state/context.js';
import type { TabHandlers } from '../features/keyboard.js';
import type { Slot } from '../state/contextValues.js';
import type { PartProps } from '../types/entries.js';

/**
 * Text is always the only child of its element. React then rewrites it whole, which a translator
 * cannot upset, and Orca in Chromium skips a strip whose text stands beside the ×.
 */
export function tabContent(label: ReactNode, closeIcon: ReactNode): ReactNode {
  // Not a button: ARIA allows none inside a tab, nor beside it in the list.
  const closeTarget = closeIcon !== undefined && (
    <span key="close" aria-hidden translate="no" data-tabs="close">
      {closeIcon}
    </span>
  );
  if (typeof label !== 'object') {
    return closeTarget ? [<span key="label">{label}</span>, closeTarget] : label;
  }
  return (
    <>
      {label}
      {closeTarget}
    </>
  );
}

type TabAttributes = ButtonHTMLAttributes<HTMLElement>;

/** The kit's attributes for a tab, to go over the app's `own`. */
function tabAttributes(slot: Slot, children: ReactNode, own?: PartProps): TabAttributes {
  const shortcuts = own?.['aria-keyshortcuts'];
  return {
    type: 'button',
    role: 'tab',
    id: slot.tabId,
    'aria-controls': slot.panelId,
    'aria-selected': slot.selected,
    // After `aria-selected`: Chromium restyles here, and with no tab selected the mark would jump.
    tabIndex: slot.isStop ? 0 : -1,
    'aria-disabled': slot.disabled || own?.['aria-disabled'],
    'aria-keyshortcuts':
      slot.closeIcon !== undefined ? `${shortcuts ?? ''} Delete`.trim() : shortcuts,
    children,
  };
}

/** The app's `own` props, with the kit's handlers after theirs and its attributes over theirs. */
export function tabProps(
  slot: Slot,
  children: ReactNode,
  own: PartProps | undefined,
  handlers: TabHandlers,
): TabAttributes {
  // Spreading one object after another is several times as slow, which a long list shows.
  return Object.assign({}, mergeProps(own, handlers), tabAttributes(slot, children, own));
}

export const TabSlot = /* @__PURE__ */ memo(function TabSlot(slot: Slot): ReactNode {
  const { set, tab, shell, closeIcon, props } = slot;
  if (slot.kind === 'label') {
    // A plain label needs no context or handlers, which keeps a long list cheap to mount.
    if (!props) return <button {...tabAttributes(slot, tabContent(tab, closeIcon))} />;
    return <button {...tabProps(slot, tabContent(tab, closeIcon), props, set.handlers)} />;
  }

  // The key keeps the wrapper mounted when the marks come and go.
  const content = (
    <SlotContext.Provider key="tab" value={slot}>
      {tab}
    </SlotContext.Provider>
  );
  if (!shell) return content;
  const ofThisTab = { [SHELL_OF]: slot.tabId };
  if (shell === 'marks') {
    return [
      <template key="start" hidden {...ofThisTab} />,
      content,
      <template key="end" hidden {...ofThisTab} />,
    ];
  }

  // Not a button, because the wrapper may yet render one.
  const attributes =
    shell === 'label'
      ? { ...tabProps(slot, tabContent(content, closeIcon), props, set.handlers), type: undefined }
      : { style: { display: 'contents' }, children: tabContent(content, undefined) };
  return <span {...attributes} {...ofThisTab} />;
});
