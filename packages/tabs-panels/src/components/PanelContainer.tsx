/* oxlint-disable react/refs -- what was last committed is an input of the next render */
import {
  Suspense,
  useEffect,
  useImperativeHandle,
  useInsertionEffect,
  useMemo,
  useRef,
  useSyncExternalStore,
} from 'react';
import type { ReactElement, ReactNode, Ref } from 'react';
import { watchAnchors } from '../features/reveal/anchors.js';
import { canKeepLayout } from '../features/panelCache/cachedLayout.js';
import { keepPanelOrder } from '../features/panelOrder.js';
import { mergeProps } from '../model/mergeProps.js';
import { idsOf } from '../model/steps.js';
import type { Pair } from '../model/toPairs.js';
import { usePanelActive } from '../state/context.js';
import { development } from '../state/development.js';
import { createPanelListEvents } from '../features/reveal/reveal.js';
import { subscribeToNothing } from '../state/subscribeToNothing.js';
import type { SetView } from '../state/contextValues.js';
import type { Lifetime } from '../types/entries.js';
import type { PanelListProps } from '../types/props.js';
import { LayoutKeeper } from '../features/panelCache/LayoutCache.js';
import { PanelSlot } from './PanelSlot.js';

/** The panels in their DOM order, and the ids of those that have been shown. */
function useHistory({
  controller,
  panels,
  shown,
  selected,
}: SetView): [order: readonly Pair[], visited: ReadonlySet<string>] {
  const placed = useRef<readonly string[]>(undefined);
  const visited = useRef(new Set<string>());
  const order = useMemo(() => keepPanelOrder(placed.current, panels), [panels]);
  useInsertionEffect(() => {
    placed.current = idsOf(order);
    visited.current = new Set(placed.current.filter((id) => visited.current.has(id)));
  }, [order]);

  // Neither an abandoned transition nor a selection that is corrected before paint is a visit.
  const [shownId, selectedId] = [shown?.id, selected?.id];
  useInsertionEffect(() => {
    controller.whenCurrent(() => {
      const isConfirmed = controller.selection.selected?.id === selectedId;
      if (isConfirmed && shownId !== undefined) visited.current.add(shownId);
    });
  }, [controller, shownId, selectedId]);
  return [order, visited.current];
}

export function lifetimeOf({ findInPage, lifetime }: SetView, pair: Pair): Lifetime {
  return findInPage ? 'always' : (pair.lifetime ?? lifetime ?? 'visited');
}

interface PanelBoxProps {
  view: SetView;
  props?: PanelListProps;
  boxRef?: Ref<HTMLDivElement>;
}

/** What a `PanelList` renders. */
export function PanelBox({ view, props, boxRef }: PanelBoxProps): ReactElement {
  const { controller, shown, findInPage = false, cachePanels = false, showsAll = false } = view;
  development?.notePanelList(controller);
  const { parts, focus } = controller;
  const events = useMemo(() => createPanelListEvents(controller), [controller]);
  useImperativeHandle(boxRef, () => parts.panels as HTMLDivElement, [parts]);
  useEffect(() => (findInPage ? watchAnchors() : undefined), [findInPage]);
  const [order, visited] = useHistory(view);
  const parentActive = usePanelActive();
  // Not in server HTML, where a strict CSP refuses inline styles.
  const keepsLayout = useSyncExternalStore(
    subscribeToNothing,
    () => (cachePanels || findInPage) && canKeepLayout(),
    () => false,
  );

  function renderPanel(pair: Pair): ReactElement {
    const lifetime = lifetimeOf(view, pair);
    const wasShown = visited.has(pair.id);
    let content: ReactNode;
    if (pair === shown || lifetime === 'always' || (wasShown && lifetime !== 'active')) {
      content = pair.panel;
    } else if (showsAll) {
      // One that is not ready must not take the others off the page.
      content = <Suspense>{pair.panel}</Suspense>;
    }
    const isShown = showsAll || pair === shown;
    const findable = findInPage && !pair.disabled;
    const isKept = typeof content === 'object' && lifetime !== 'active';
    return (
      <PanelSlot
        key={pair.id}
        tabId={pair.tabId}
        panelId={pair.panelId}
        content={content}
        isEmptied={wasShown && pair !== shown && lifetime === 'active'}
        shown={isShown}
        active={pair === shown && parentActive}
        findable={findable}
        pausable={lifetime === 'paused'}
        mayLag={cachePanels && isKept && !isShown && lifetime !== 'always'}
        keepsLayout={keepsLayout && (findable || (cachePanels && isKept && lifetime !== 'paused'))}
        keepsSize={cachePanels}
        props={pair.panelProps}
      />
    );
  }

  return (
    <>
      <div
        {...mergeProps(props, { ...focus.handlers, ...events })}
        data-tabs="panels"
        data-direction={view.direction}
      >
        {order.map(renderPanel)}
      </div>
      {keepsLayout && <LayoutKeeper parts={parts} shownId={shown?.panelId} />}
    </>
  );
}
