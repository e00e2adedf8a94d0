import { forwardRef } from 'react';
import type { ReactElement } from 'react';
import { PanelStack } from './PanelStack.js';
import type { ListProps } from '../types/props.js';
import { SetContext } from '../state/SetState.js';
import { useRequiredContext } from '../state/useRequiredContext.js';

/**
 * The box round the `role="tabpanel"` elements, for a custom layout.
 *
 * Style it with `[data-tabs=panels]`.
 *
 * @example
 * <TabPairs pairs={pairs}>
 *   <TabList />
 *   <PanelList className="card" />
 * </TabPairs>
 */
export const PanelList = /* @__PURE__ */ forwardRef<HTMLDivElement, ListProps>(
  function PanelList(props, ref): ReactElement {
    return (
      <PanelStack state={useRequiredContext(SetContext, 'PanelList')} props={{ ...props, ref }} />
    );
  },
);
