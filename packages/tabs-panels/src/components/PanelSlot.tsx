import { memo } from 'react';
import type { ComponentProps, CSSProperties, ReactElement } from 'react';
import type { PanelState } from '../features/lifetimes/panelState.js';
import { getCachedStyle } from '../features/panelCache/cachedStyle.js';
import { hidePlainly } from '../features/panelCache/findablePanels.js';
import type { PartProps } from '../types/entries.js';
import { PanelContent } from './PanelContent.js';
import type { PanelContentProps } from './PanelContent.js';

interface PanelSlotProps extends PanelContentProps, PanelState {
  tabId: string;
  panelId: string;
  hasCachedStyle: boolean;
  /** The `panelProps` of the set and the entry. */
  props: PartProps | undefined;
}

function getHiddenStyle(slot: PanelSlotProps): CSSProperties | undefined {
  const { isCached, isFindable, props } = slot;
  if (slot.hasCachedStyle) return { ...props?.style, ...getCachedStyle(isCached, isFindable) };
  // A class with a `display` would defeat `hidden`.
  return props && { ...props.style, display: 'none' };
}

/** A strict Content Security Policy drops a `style` in server HTML, and hydration does not write it again. */
function hideWithStyle(panel: HTMLElement | null): void {
  hidePlainly(panel);
  if (panel?.hidden) panel.style.display ||= 'none';
}

function getPanelProps(slot: PanelSlotProps): ComponentProps<'div'> {
  const { isFindable, props } = slot;
  if (slot.isShown) return { ...props, tabIndex: props?.tabIndex ?? 0 };
  return {
    ...props,
    style: getHiddenStyle(slot),
    ref: isFindable ? undefined : props ? hideWithStyle : hidePlainly,
    // A screen reader would announce each panel that is hidden only until found.
    'aria-hidden': isFindable || undefined,
    tabIndex: undefined,
  };
}

/** One `role="tabpanel"` element. It is memoised, so that a switch renders only two of them. */
export const PanelSlot = /* @__PURE__ */ memo(function PanelSlot(
  slot: PanelSlotProps,
): ReactElement {
  const { tabId, panelId, isShown, content } = slot;
  // A new key replaces the whole element when its content unmounts. React would otherwise remove its
  // text nodes one by one, and throw on those that a page translator has replaced.
  const key = slot.isEmptied ? 'emptied' : undefined;

  // Most panels of a long list are empty and hidden, so they take a short path.
  if (!isShown && content === undefined && !slot.props) {
    return <div key={key} role="tabpanel" id={panelId} aria-labelledby={tabId} hidden />;
  }
  return (
    <div
      key={key}
      {...getPanelProps(slot)}
      role="tabpanel"
      id={panelId}
      aria-labelledby={tabId || undefined}
      hidden={!isShown}
    >
      {/* React rewrites text that is an only child as a whole, which survives a page translator. */}
      {typeof content === 'object' ? <PanelContent {...slot} /> : content}
    </div>
  );
});
