import * as React from 'react';
import { memo } from 'react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { PanelActiveContext } from '../state/context.js';
import type { PartProps } from '../types/entries.js';

interface PanelSlotProps {
  tabId: string;
  panelId: string;
  /** The panel, while it is to be mounted. */
  content: ReactNode;
  /** It has had content, which its lifetime has unmounted. */
  isEmptied: boolean;
  shown: boolean;
  /** Selected, inside panels that are all selected too. */
  active: boolean;
  findable: boolean;
  pausable: boolean;
  /** The `panelProps` of the set and the entry. */
  props: PartProps | undefined;
}

function panelContent({ content, shown, active, pausable }: PanelSlotProps): ReactNode {
  // As the only child, text is rewritten whole, which a translator cannot upset.
  if (typeof content !== 'object') return content;
  // React 19.2 and later. A named import would fail to link on earlier versions.
  const Activity = pausable && (React as Partial<typeof React>).Activity;
  return (
    <PanelActiveContext.Provider value={active}>
      {Activity ? <Activity mode={shown ? 'visible' : 'hidden'}>{content}</Activity> : content}
    </PanelActiveContext.Provider>
  );
}

/** React writes any `hidden` as `hidden=""`. */
function hideUntilFound(panel: HTMLElement | null): void {
  if (panel?.hasAttribute('hidden')) panel.setAttribute('hidden', 'until-found');
}

function hidePlainly(panel: HTMLElement | null): void {
  if (panel?.hasAttribute('hidden')) panel.setAttribute('hidden', '');
}

function panelProps({ shown, findable, props }: PanelSlotProps): ComponentProps<'div'> {
  if (shown) return { ...props, tabIndex: props?.tabIndex ?? 0 };
  return {
    ...props,
    ref: findable ? hideUntilFound : hidePlainly,
    // A screen reader would announce each panel that is hidden only until found.
    'aria-hidden': findable || undefined,
    tabIndex: undefined,
    // A class with a `display` would defeat `hidden`.
    style: props && !findable ? { ...props.style, display: 'none' } : props?.style,
  };
}

export const PanelSlot = /* @__PURE__ */ memo(function PanelSlot(
  slot: PanelSlotProps,
): ReactElement {
  const { tabId, panelId, shown } = slot;
  // Another element takes the place of an emptied one. React cannot remove, one by one, text nodes
  // that a translator has replaced.
  const key = slot.isEmptied ? 'emptied' : undefined;

  // Most panels of a long list are this, so it is kept plain.
  if (!shown && slot.content === undefined && !slot.props) {
    return <div key={key} role="tabpanel" id={panelId} aria-labelledby={tabId} hidden />;
  }
  return (
    <div
      key={key}
      {...panelProps(slot)}
      role="tabpanel"
      id={panelId}
      aria-labelledby={tabId || undefined}
      hidden={!shown}
    >
      {panelContent(slot)}
    </div>
  );
});
