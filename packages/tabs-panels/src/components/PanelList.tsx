import { forwardRef } from 'react';
import type { ReactElement } from 'react';
import { SetContext, useRequiredContext } from '../state/context.js';
import type { PanelListProps } from '../types/props.js';
import { PanelBox } from './PanelContainer.js';

/**
 * The box round the `role="tabpanel"` elements, for a custom layout.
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
    const view = useRequiredContext(SetContext, '<PanelList>');
    return <PanelBox view={view} props={props} boxRef={ref} />;
  },
);
