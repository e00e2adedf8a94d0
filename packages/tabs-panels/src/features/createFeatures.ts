// The one list of the features that act on events and commits. No feature imports another: where one
// needs another, this file passes it a function. The features that act during render are hooks and
// functions, which the components call.
import type { Elements } from '../dom/elements.js';
import { shareRef } from '../dom/sharedRef.js';
import { mergeProps } from '../model/mergeProps.js';
import type { Controller } from '../state/controller.js';
import type { Feature, FeatureProps } from '../state/Feature.js';
import { createClicks } from './clicks.js';
import { createClosing } from './closing.js';
import { createFocusRecovery } from './focusRecovery/focusRecovery.js';
import { createKeyboard } from './keyboard.js';
import { createModals } from './modals.js';
import { snapshotShownPanel } from './panelCache/cachedLayout.js';
import { uncachePanel } from './panelCache/cachedStyle.js';
import { createReveal } from './reveal/reveal.js';
import { createStripScrolling } from './stripScrolling/stripScrolling.js';
import type { ObservedTabs } from './tabDiscovery/observedTabs.js';
import { createTabDiscovery } from './tabDiscovery/tabDiscovery.js';
import type { TabDiscovery } from './tabDiscovery/tabDiscovery.js';

function mergeFeatures(features: readonly Feature[], elements: Elements): FeatureProps {
  const merge = (name: 'tabHandlers' | 'listHandlers' | 'panelsHandlers'): object =>
    features.reduce<object>((merged, feature) => mergeProps(merged, feature[name]) ?? merged, {});
  const tabHandlers = merge('tabHandlers');
  return {
    elements,
    tabHandlers,
    // The list handles the events of plain labels, which have no handlers of their own.
    listHandlers: mergeProps(tabHandlers, merge('listHandlers')),
    panelsHandlers: merge('panelsHandlers'),
    createListRef: shareRef((list) => {
      elements.list = list;
      for (const feature of features) feature.attachList?.(list);
    }),
    createPanelsRef: shareRef((panels) => {
      elements.panels = panels;
      for (const feature of features) feature.attachPanels?.(panels);
    }),
  };
}

/** Gives the controller its features, and returns what the components need of them. */
export function createFeatures(
  controller: Controller,
  setObservedTabs: (tabs: ObservedTabs) => void,
): [FeatureProps, TabDiscovery] {
  const elements: Elements = {};
  // The strip's ResizeObserver is also what notices that CSS has hidden or shown a tab.
  const scrolling = createStripScrolling(controller, (tab) => tabDiscovery.afterLayout(tab));
  const tabDiscovery = createTabDiscovery(controller, elements, setObservedTabs, scrolling.refresh);
  const focusRecovery = createFocusRecovery(controller, elements);

  // Each hook runs in this order.
  controller.features = [
    // Closing comes before clicks, so that a click on the × does not also select the tab.
    createClosing(controller, elements, focusRecovery.forgetIfLeft),
    createClicks(controller),
    createKeyboard(controller, elements, scrolling.scrollTabIntoView),
    createReveal(controller, snapshotShownPanel, uncachePanel, focusRecovery.recheck),
    tabDiscovery,
    scrolling,
    // Modals come before focus recovery, because an open modal makes every tab inert.
    createModals(elements),
    focusRecovery,
  ];
  return [mergeFeatures(controller.features, elements), tabDiscovery];
}
