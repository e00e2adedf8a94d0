import { useEffect, useMemo, useReducer, useState, useSyncExternalStore } from 'react';
import { hasSameValues } from '../model/equality.js';
import { catchUp } from '../model/selection.js';
import type { Choice } from '../model/selection.js';
import { applyFacts } from '../features/tabDiscovery/observedTabs.js';
import type { TabFacts } from '../features/tabDiscovery/observedTabs.js';
import type { Pair } from '../model/toPairs.js';
import type { AnySetProps } from '../types/props.js';
import { createController } from '../state/controller.js';
import type { Controller, Render } from '../state/controller.js';
import { development } from '../state/development.js';
import { subscribeToNothing } from '../state/subscribeToNothing.js';
import { useStable } from '../state/useStable.js';
import { useSteadyPairs } from '../features/partProps.js';
import type { SetView } from '../state/contextValues.js';

/** Whether this render hydrates. Both snapshots are the same, so that it causes no other render. */
function useIsHydrating(): boolean {
  let isHydrating = false;
  useSyncExternalStore(
    subscribeToNothing,
    () => null,
    () => {
      // oxlint-disable-next-line react/immutability -- React calls this during the render
      isHydrating = true;
      return null;
    },
  );
  return isHydrating;
}

/** React runs every clean-up of a commit first, and this effect after those of the set's children. */
function markEffects(controller: Controller): () => void {
  controller.isInEffects = false;
  return () => {
    controller.isInEffects = true;
  };
}

/** A render of a set. It is a draft until the controller takes it in, and may be thrown away. */
export function useSet(given: readonly Pair[], options: AnySetProps): [SetView, Render] {
  const [choice, setChoice] = useState<Choice>();
  const [facts, setFacts] = useState<TabFacts>({});
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const [controller] = useState(() =>
    createController(options.defaultActiveKey ?? undefined, { setChoice, setFacts, renderAgain }),
  );
  useEffect(() => controller.connect(), [controller]);
  useEffect(() => markEffects(controller));

  const { pairs: written, panelProps } = useSteadyPairs(given, options);
  const pairs = useMemo(() => applyFacts(written, facts), [written, facts]);
  const autoSelect = options.autoSelect !== false;
  const inputs = { pairs, autoSelect, activeKey: options.activeKey ?? undefined, choice };
  const { selected, direction } = catchUp(controller.selection, inputs).next;

  const view = useStable<SetView>(
    {
      controller,
      written,
      facts,
      pairs,
      selected,
      autoSelect,
      direction,
      panels: pairs,
      shown: selected,
      panelProps,
      canClose: !!options.onClose,
      'aria-label': options['aria-label'],
      'aria-labelledby': options['aria-labelledby'],
      orientation: options.orientation,
      closeIcon: options.closeIcon,
      lifetime: options.lifetime,
      findInPage: options.findInPage,
      cachePanels: options.cachePanels,
    },
    hasSameValues,
  );
  development?.useHints(view, options);
  return [view, { options, written, facts, inputs, selected, isHydrating: useIsHydrating() }];
}
