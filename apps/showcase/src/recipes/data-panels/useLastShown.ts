import { useLayoutEffect, useState } from 'react';
import { usePanelActive } from 'tabs-panels';

/**
 * Returns `value` while this panel is shown. While it is hidden, returns the value that it had then.
 *
 * @example
 * const shownRange = useLastShown(range);
 */
export function useLastShown<Value>(value: Value): Value {
  const isShown = usePanelActive();
  const [held, setHeld] = useState<{ value: Value }>();
  if (!isShown && !held) setHeld({ value });

  // A router selects the tab in a transition, which would wait for the new value's data. This update
  // comes after that transition, so the tab is selected at once and shows its fallback.
  useLayoutEffect(() => {
    // oxlint-disable-next-line react/set-state-in-effect -- The second render is the purpose.
    if (isShown) setHeld(undefined);
  }, [isShown]);
  return held ? held.value : value;
}
