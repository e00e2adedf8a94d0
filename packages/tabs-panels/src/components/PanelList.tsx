/* oxlint-disable react/refs -- what was last committed is an input of the next render */
import {
  forwardRef,
  Suspense,
  useEffect,
  useImperativeHandle,
  useInsertionEffect,
  useMemo,
  useRef,
} from 'react';
import type { ReactElement, ReactNode } from 'react';
import { watchAnchors } from '../dom/anchors.js';
import { keepPanelOrder } from '../model/keepPanelOrder.js';
import { mergeProps } from '../model/mergeProps.js';
import type { Pair } from '../model/toPairs.js';
import { SetContext, usePanelActive, useRequiredContext } from '../state/context.js';
import { createPanelsRef } from '../state/panelEvents.js';
import { useSteadyProps } from '../state/useSteadyProps.js';
import type { PanelListProps } from '../types/props.js';
import { PanelSlot } from './PanelSlot.js';

/** The panels in their DOM order, and the ids of those that have been shown. */
function useHistory(
  panels: readonly Pair[],
  shown: Pair | undefined,
): [order: readonly Pair[], visited: ReadonlySet<string>] {
  const placed = useRef<readonly Pair[]>(undefined);
  const visited = useRef(new Set<string>());
  const order = useMemo(() => keepPanelOrder(placed.current, panels), [panels]);
  // On commit, so that an abandoned transition is no visit.
  useInsertionEffect(() => {
    placed.current = order;
    visited.current = new Set(
      order.filter((pair) => pair === shown || visited.current.has(pair.id)).map(({ id }) => id),
    );
  });
  return [order, visited.current];
}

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
    const { controller, options, shown, showsAll = false } = view;
    const { findInPage = false } = options;
    const { parts, focus } = controller;
    const attach = useMemo(() => createPanelsRef(controller), [controller]);
    useImperativeHandle(ref, () => parts.panels as HTMLDivElement, [parts]);
    useEffect(() => (findInPage ? watchAnchors() : undefined), [findInPage]);
    const [order, visited] = useHistory(view.panels, shown);
    const parentActive = usePanelActive();
    const steady = useSteadyProps();

    function renderPanel(pair: Pair): ReactElement {
      const lifetime = findInPage ? 'always' : (pair.lifetime ?? options.lifetime);
      const wasShown = visited.has(pair.id);
      let content: ReactNode;
      if (pair === shown || lifetime === 'always' || (wasShown && lifetime !== 'active')) {
        content = pair.panel;
      } else if (showsAll) {
        // One that is not ready must not take the others off the page.
        content = <Suspense>{pair.panel}</Suspense>;
      }
      return (
        <PanelSlot
          key={pair.id}
          controller={controller}
          id={pair.id}
          tabId={pair.tabId}
          panelId={pair.panelId}
          content={content}
          isEmptied={wasShown && pair !== shown && lifetime === 'active'}
          shown={showsAll || pair === shown}
          active={pair === shown && parentActive}
          findable={findInPage && !pair.disabled}
          pausable={lifetime === 'paused'}
          props={steady(pair.id, mergeProps(options.panelProps, pair.panelProps))}
        />
      );
    }

    return (
      <div
        {...mergeProps(props, focus.handlers)}
        ref={attach}
        data-tabs="panels"
        data-direction={view.selection.direction}
      >
        {order.map(renderPanel)}
      </div>
    );
  },
);
