import { startTransition, useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { applyFindings } from '../dom/usableTabs.js';
import type { Findings } from '../dom/usableTabs.js';
import { catchUp } from '../model/selection.js';
import type { Choice } from '../model/selection.js';
import type { Pair } from '../model/toPairs.js';
import type { AnySetProps } from '../types/props.js';
import type { SetView } from './context.js';
import { createController } from './controller.js';
import { development } from './development.js';
import type { SetFindings } from './strip.js';

const subscribeToNothing = (): (() => void) => () => {};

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

/**
 * An urgent render would replace server HTML that still waits for its code by a fallback. So until
 * the set has rendered again, findings that leave the selected tab alone can wait.
 */
function renderFindings(setFindings: (findings: Findings) => void): SetFindings {
  return (findings, { isHydrating, shown }) => {
    const canWait = isHydrating && !(shown && findings[shown.tabId]);
    if (canWait) startTransition(() => setFindings(findings));
    else setFindings(findings);
    return !canWait;
  };
}

/** A render of a set. It is a draft until the controller commits it, and may be thrown away. */
export function useSet(written: readonly Pair[], options: AnySetProps): SetView {
  const [choice, setChoice] = useState<Choice>();
  const [findings, setFindings] = useState<Findings>({});
  const [controller] = useState(() =>
    createController(options.defaultActiveKey ?? undefined, setChoice, renderFindings(setFindings)),
  );
  useEffect(() => controller.connect(), [controller]);

  const inputs = {
    pairs: useMemo(() => applyFindings(written, findings), [written, findings]),
    autoSelect: options.autoSelect !== false,
    activeKey: (options.activeKey ?? undefined) as never,
    choice,
  };
  const selection = catchUp(controller.selection, inputs);
  const view: SetView = {
    controller,
    options,
    written,
    findings,
    inputs,
    selection,
    panels: selection.pairs,
    shown: selection.selected,
    isHydrating: useIsHydrating(),
  };
  development?.useHints(view);
  return view;
}
