import { forwardRef, useImperativeHandle } from 'react';
import type { ReactElement } from 'react';
import { chainHandlers } from '../state/chainHandlers.js';
import { focusHandlers } from '../dom/focusHandlers.js';
import type { ListProps } from '../types/props.js';
import { SetContext } from '../state/SetState.js';
import { TabStrip } from './TabStrip.js';
import { useRequiredContext } from '../state/useRequiredContext.js';

/**
 * The `role="tablist"` element, for a custom layout.
 *
 * Style it with `[data-tabs=list]` and `[aria-orientation=vertical]`.
 *
 * @example
 * <TabPairs pairs={pairs}>
 *   <header><TabList /> <button>New</button></header>
 *   <PanelList />
 * </TabPairs>
 */
export const TabList = /* @__PURE__ */ forwardRef<HTMLDivElement, ListProps>(
  function TabList(props, ref): ReactElement {
    const state = useRequiredContext(SetContext, 'TabList');
    const { store } = state;
    const { list } = store;
    useImperativeHandle(ref, () => list.current!, [list]);
    const handlers = chainHandlers(props, { ...store.handlers, ...focusHandlers(store) });
    return <TabStrip state={state} props={{ ...props, ...handlers }} />;
  },
);
