import { forwardRef, useId, useMemo } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { PanelList } from '../../components/PanelList.js';
import { TabList } from '../../components/TabList.js';
import { TabSet } from '../../components/TabSet.js';
import { hasSameValues } from '../../model/equality.js';
import { toPairs } from '../../model/toPairs.js';
import type { Pair } from '../../model/toPairs.js';
import { SetContext, useRequiredContext } from '../../state/context.js';
import { useStable } from '../../state/useStable.js';
import type { SetView } from '../../state/contextValues.js';
import type { CheckedEntries, Draft } from '../../types/checks.js';
import type { AnyTabEntry, TabEntry } from '../../types/entries.js';
import type { KeyOf } from '../../types/KeyOf.js';
import type {
  AcceptedKeyProps,
  AcceptedOtherProps,
  AnySetProps,
  SetProps,
  StyleAttributes,
} from '../../types/props.js';
import type { WrittenKey } from '../../types/requestedKey.js';

export interface TabsAndPanel<Tabs extends Draft<AnyTabEntry>> {
  /** Any number of tabs: strings, elements, `{ key, label }` or `{ key, tab }`. */
  tabs: CheckedEntries<Tabs>;
  /** The one panel. It stays mounted across a switch. */
  panel: ReactNode;
}

export interface SharedWording {
  list: 'tabs';
  lostKeys: 'A wrapper has lost the keys. Type its props as SharedPanelTabsProps<TabItem[]>, or wrap SharedPanelTabs<typeof tabs>.';
}

export type PerPanelProp = 'lifetime' | 'findInPage' | 'cachePanels';

/**
 * The props of `SharedPanelTabs`, for a wrapper that keeps its checks.
 *
 * @example
 * function Nav<const Tabs extends readonly AnyTabEntry[]>(props: SharedPanelTabsProps<Tabs>) {
 *   return <SharedPanelTabs data-look="pill" {...props} />;
 * }
 */
export interface SharedPanelTabsProps<
  Tabs extends Draft<AnyTabEntry> = readonly TabEntry[],
  AutoSelect extends boolean = true,
>
  extends TabsAndPanel<Tabs>, Omit<SetProps<NoInfer<KeyOf<Tabs>>, AutoSelect>, PerPanelProp> {}

/** The same panel whichever tabs there are, named by the selected one. */
function withOnePanel(view: SetView, shared: Pair): SetView {
  const { selected, autoSelect } = view;
  const pair = {
    ...shared,
    tabId: selected?.tabId ?? '',
    panelProps: (selected ?? view).panelProps,
  };
  // A route that has no tab still has its page.
  return { ...view, panels: [pair], shown: selected || !autoSelect ? pair : undefined };
}

function OnePanel({ shared, children }: { shared: Pair; children: ReactNode }): ReactElement {
  const view = useRequiredContext(SetContext, '<SharedPanelTabs>');
  const value = useMemo(() => withOnePanel(view, shared), [view, shared]);
  return <SetContext.Provider value={value}>{children}</SetContext.Provider>;
}

/**
 * Tabs that all control one panel, such as a router's outlet or a filtered list.
 *
 * @example
 * <SharedPanelTabs tabs={['Open', 'Closed']} activeKey={status} onChange={setStatus} panel={<Tickets status={status} />} />
 */
export const SharedPanelTabs = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  AnySetProps & { tabs: readonly unknown[]; panel: ReactNode }
>(function SharedPanelTabs({ tabs, panel, children, ...options }, ref): ReactElement {
  const ownId = useId();
  const id = options.id || ownId;
  const share = (pair: Pair): Pair => ({ ...pair, panel, panelId: `${id}-panel` });
  const shared = useStable(toPairs(id, ['shared']).map(share)[0]!, hasSameValues);
  const layout = (
    <OnePanel shared={shared}>
      {children ?? (
        <>
          <TabList />
          <PanelList />
        </>
      )}
    </OnePanel>
  );
  return (
    <TabSet
      pairs={toPairs(id, tabs, () => panel).map(share)}
      options={{ ...options, children: layout }}
      rootRef={ref}
    />
  );
}) as <
  const Tabs extends Draft<AnyTabEntry>,
  AutoSelect extends boolean = true,
  Erased = true,
  Given extends WrittenKey = never,
>(
  props: TabsAndPanel<Tabs> &
    Omit<AcceptedOtherProps<KeyOf<Tabs>, AutoSelect, Erased>, PerPanelProp> &
    AcceptedKeyProps<KeyOf<Tabs>, AutoSelect, Erased, Given, SharedWording> &
    StyleAttributes,
) => ReactElement;
