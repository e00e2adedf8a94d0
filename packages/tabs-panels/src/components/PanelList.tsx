import { forwardRef } from 'react';
import type { ReactElement } from 'react';
import { TabSetContext, useRequiredContext } from '../state/context.js';
import type { PanelListProps } from '../types/props.js';
import { PanelContainer } from './PanelContainer.js';

/**
 * The box around the `role="tabpanel"` elements, for a custom layout.
 *
 * Style it with `[data-tabs=panels]`. After a change, it has `data-direction`: `forward` or `back`.
 *
 * @example
 * <TabPairs pairs={pairs}>
 *   <TabList />
 *   <PanelList className="card" />
 * </TabPairs>
 */
export const PanelList = /* @__PURE__ */ forwardRef<HTMLDivElement, PanelListProps>(
  function PanelList(props, ref): ReactElement {
    const tabSet = useRequiredContext(TabSetContext, '<PanelList>');
    return <PanelContainer tabSet={tabSet} props={props} forwardedRef={ref} />;
  },
);
