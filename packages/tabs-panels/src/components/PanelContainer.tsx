import { Suspense, useEffect, useImperativeHandle, useState } from 'react';
import type { ReactElement, ReactNode, Ref } from 'react';
import { getPanelState } from '../features/lifetimes/panelState.js';
import type { PanelState } from '../features/lifetimes/panelState.js';
import { useVisited } from '../features/lifetimes/useVisited.js';
import { LayoutCache, useCachesLayout } from '../features/panelCache/LayoutCache.js';
import { usePanelOrder } from '../features/panelOrder.js';
import { watchAnchors } from '../features/reveal/anchors.js';
import { mergeProps } from '../model/mergeProps.js';
import type { Pair } from '../model/toPairs.js';
import { usePanelActive } from '../state/context.js';
import type { TabSetValue } from '../state/contextValues.js';
import { development } from '../state/development.js';
import { LayoutEffect } from '../state/LayoutEffect.js';
import type { PanelListProps } from '../types/props.js';
import { PanelSlot } from './PanelSlot.js';

interface PanelContainerProps {
  tabSet: TabSetValue;
  props?: PanelListProps;
  forwardedRef?: Ref<HTMLDivElement>;
}

function getContent({ panel }: Pair, { mount }: PanelState): ReactNode {
  // In a print, a panel that suspends must not take the others off the page.
  if (mount === 'printOnly') return <Suspense>{panel}</Suspense>;
  return mount === 'mounted' ? panel : undefined;
}

/** What `PanelList` renders. It takes the set as a prop, so that the default layout needs no context. */
export function PanelContainer({ tabSet, props, forwardedRef }: PanelContainerProps): ReactElement {
  const { shownPanel, findInPage } = tabSet;
  const { elements, panelsHandlers, createPanelsRef } = tabSet.featureProps;
  const [panelsRef] = useState(createPanelsRef);
  development?.usePanelListHints(tabSet);
  useImperativeHandle(forwardedRef, () => elements.panels as HTMLDivElement, [elements]);
  useEffect(() => (findInPage ? watchAnchors() : undefined), [findInPage]);
  const panels = usePanelOrder(tabSet.panels);
  const [visited, noteVisit] = useVisited(tabSet);
  const cachesLayout = useCachesLayout(tabSet);
  // Where `hidden="until-found"` hides nothing, as in jsdom, a panel is hidden plainly.
  const canFind = cachesLayout && 'onbeforematch' in HTMLElement.prototype;
  const isParentActive = usePanelActive();

  function renderPanel(pair: Pair): ReactElement {
    const state = getPanelState(pair, tabSet, visited.has(pair.id));
    const isFindable = canFind && state.isFindable;
    return (
      <PanelSlot
        key={pair.id}
        {...state}
        tabId={pair.tabId}
        panelId={pair.panelId}
        content={getContent(pair, state)}
        isActive={pair === shownPanel && isParentActive}
        isFindable={isFindable}
        hasCachedStyle={cachesLayout && (state.isCached || isFindable)}
        props={pair.panelProps}
      />
    );
  }

  return (
    <>
      <div
        {...mergeProps(props, panelsHandlers)}
        ref={panelsRef}
        data-tabs="panels"
        data-direction={tabSet.direction}
      >
        {panels.map(renderPanel)}
      </div>
      <LayoutEffect run={noteVisit} />
      {cachesLayout && (
        <LayoutCache elements={elements} pairs={panels} shownId={shownPanel?.panelId} />
      )}
    </>
  );
}
