import { forwardRef, useId } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { PanelList } from '../components/PanelList.js';
import type { SetProps } from '../types/props.js';
import { SetContext } from '../state/SetState.js';
import { TabList } from '../components/TabList.js';
import { TabSet } from '../components/TabSet.js';
import { useRequiredContext } from '../state/useRequiredContext.js';
import type { CheckedEntries, CheckedKey, Draft } from '../types/checks.js';
import type { TabEntry } from '../types/entries.js';
import type { KeyOf } from '../types/KeyOf.js';
import { toPairs } from '../model/toPairs.js';

/**
 * The props of `SharedPanelTabs`, for a wrapper that keeps its checks.
 *
 * @example
 * function Nav<const Tabs extends readonly TabEntry[]>(props: SharedPanelTabsProps<Tabs>) {
 *   return <SharedPanelTabs data-look="pill" {...props} />;
 * }
 */
export interface SharedPanelTabsProps<
  Tabs extends Draft<TabEntry> = readonly TabEntry[],
> extends Omit<
  SetProps<NoInfer<KeyOf<Tabs>>, NoInfer<CheckedKey<Tabs>>>,
  'lifetime' | 'findInPage'
> {
  /** Any number of tabs: strings, elements or `{ key, tab }`. */
  tabs: CheckedEntries<Tabs>;
  /** The one panel. It stays mounted across a switch. */
  panel: ReactNode;
}

/** Shows the layout one pair only, so that there is one panel, named by the selected tab. */
function OnePanel({ children }: { children: ReactNode }): ReactElement {
  const state = useRequiredContext(SetContext, 'SharedPanelTabs');
  const pairs = state.selected ? [state.selected] : state.pairs.slice(0, 1);
  return <SetContext.Provider value={{ ...state, pairs }}>{children}</SetContext.Provider>;
}

/**
 * Tabs that all control one panel, such as a router's outlet or a filtered list.
 *
 * @example
 * <SharedPanelTabs tabs={['Open', 'Closed']} activeKey={status} onChange={setStatus} panel={<Tickets status={status} />} />
 */
export const SharedPanelTabs = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  SetProps & { tabs: readonly unknown[]; panel: ReactNode }
>(function SharedPanelTabs({ tabs, panel, children, ...options }, ref): ReactElement {
  const id = useId();
  const pairs = toPairs(id, tabs).map((pair) => ({
    ...pair,
    panel,
    panelId: `${id}panel`,
    lifetime: undefined,
  }));
  const layout = children ?? (
    <>
      <TabList />
      <PanelList />
    </>
  );
  return (
    <TabSet {...options} pairs={pairs} rootRef={ref}>
      <OnePanel>{layout}</OnePanel>
    </TabSet>
  );
}) as <const Tabs extends Draft<TabEntry>>(props: SharedPanelTabsProps<Tabs>) => ReactElement;
