import { memo } from 'react';
import type { ComponentProps, CSSProperties, ReactElement } from 'react';
import { CACHED_STYLE, COLLAPSED_STYLE } from '../features/panelCache/cachedLayout.js';
import type { PartProps } from '../types/entries.js';
import { PanelContent } from './PanelContent.js';
import type { PanelContentProps } from './PanelContent.js';

interface PanelSlotProps extends PanelContentProps {
  tabId: string;
  panelId: string;
  /** It has had content, which its lifetime has unmounted. */
  isEmptied: boolean;
  findable: boolean;
  keepsLayout: boolean;
  keepsSize: boolean;
  /** The `panelProps` of the set and the entry. */
  props: PartProps | undefined;
}

/** React writes any `hidden` as `hidden=""`. */
function hideUntilFound(panel: HTMLElement | null): void {
  if (panel?.hasAttribute('hidden')) panel.setAttribute('hidden', 'until-found');
}

function hidePlainly(panel: HTMLElement | null): void {
  if (panel?.hasAttribute('hidden')) panel.setAttribute('hidden', '');
}

function styleOf({
  shown,
  findable,
  keepsLayout,
  keepsSize,
  props,
}: PanelSlotProps): CSSProperties | undefined {
  const own = props?.style;
  if (keepsLayout && !shown) {
    // The browser's search skips what is not `visible`.
    if (!findable) return { ...own, ...CACHED_STYLE, visibility: 'hidden' };
    return { ...own, ...CACHED_STYLE, ...(!keepsSize && COLLAPSED_STYLE) };
  }
  // A class with a `display` would defeat `hidden`.
  return shown || findable || !props ? own : { ...own, display: 'none' };
}

function panelProps(slot: PanelSlotProps): ComponentProps<'div'> {
  const { shown, findable, props } = slot;
  const style = styleOf(slot);
  if (shown) return { ...props, style, tabIndex: props?.tabIndex ?? 0 };
  return {
    ...props,
    style,
    ref: findable ? hideUntilFound : hidePlainly,
    // A screen reader would announce each panel that is hidden only until found.
    'aria-hidden': findable || undefined,
    tabIndex: undefined,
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
      {/* As the only child, text is rewritten whole, which a translator cannot upset. */}
      {typeof slot.content === 'object' ? <PanelContent {...slot} /> : slot.content}
    </div>
  );
});
