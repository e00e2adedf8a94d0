import { useEffect, useMemo, useReducer, useState } from 'react';
import { createFeatures } from '../features/createFeatures.js';
import { usePartProps } from '../features/partProps.js';
import type { TabDiscoveryValue } from '../features/tabDiscovery/context.js';
import { resolvePairs } from '../features/tabDiscovery/observedTabs.js';
import type { ObservedTabs } from '../features/tabDiscovery/observedTabs.js';
import { shallowEqual } from '../model/equality.js';
import { reconcileSelection } from '../model/selection.js';
import type { Choice } from '../model/selection.js';
import type { Pair } from '../model/toPairs.js';
import type { TabSetValue } from '../state/contextValues.js';
import { createController } from '../state/controller.js';
import type { Controller } from '../state/controller.js';
import { development } from '../state/development.js';
import { useIsHydrating } from '../state/useIsHydrating.js';
import { useStable } from '../state/useStable.js';
import type { AnyTabSetProps } from '../types/props.js';

/**
 * React runs every clean-up of a commit before any effect, and a parent's effect after its children's.
 * So between this clean-up and this effect, the effects inside the set are running.
 */
function trackEffects(controller: Controller): () => void {
  controller.isInEffects = false;
  return () => {
    controller.isInEffects = true;
  };
}

/** The state of a set. Nothing here is stored until the commit: React may discard a render. */
export function useTabSet(
  pairs: readonly Pair[],
  props: AnyTabSetProps,
): [TabSetValue, TabDiscoveryValue, startCommit: () => void] {
  const [choice, setChoice] = useState<Choice>();
  const [observedTabs, setObservedTabs] = useState<ObservedTabs>({});
  const [, forceRender] = useReducer((count: number) => count + 1, 0);
  const [[controller, featureProps, tabDiscovery]] = useState(() => {
    const created = createController(props.defaultActiveKey ?? undefined, setChoice, forceRender);
    return [created, ...createFeatures(created, setObservedTabs)] as const;
  });
  useEffect(() => controller.mount(), [controller]);
  useEffect(() => trackEffects(controller));
  const isHydrating = useIsHydrating();

  const { pairs: declaredPairs, panelProps } = usePartProps(pairs, props);
  const resolvedPairs = useMemo(
    () => resolvePairs(declaredPairs, observedTabs),
    [declaredPairs, observedTabs],
  );
  const autoSelect = props.autoSelect !== false;
  const inputs = {
    pairs: resolvedPairs,
    autoSelect,
    activeKey: props.activeKey ?? undefined,
    choice,
  };
  const { selected, direction } = reconcileSelection(controller.selection, inputs).selection;

  const tabSet = useStable<TabSetValue>(
    {
      controller,
      featureProps,
      declaredPairs,
      resolvedPairs,
      selected,
      autoSelect,
      direction,
      panels: resolvedPairs,
      shownPanel: selected,
      panelProps,
      canClose: !!props.onClose,
      'aria-label': props['aria-label'],
      'aria-labelledby': props['aria-labelledby'],
      orientation: props.orientation,
      closeIcon: props.closeIcon,
      lifetime: props.lifetime,
      findInPage: props.findInPage,
      cachePanels: props.cachePanels,
    },
    shallowEqual,
  );
  development?.useHints(tabSet, props);

  return [
    tabSet,
    useMemo(
      () => ({ observedTabs, registerTab: tabDiscovery.registerTab }),
      [observedTabs, tabDiscovery],
    ),
    () => {
      tabDiscovery.setCommitted({ declaredPairs, observedTabs, isHydrating, selected });
      controller.startCommit({ props, inputs, selected });
    },
  ];
}
