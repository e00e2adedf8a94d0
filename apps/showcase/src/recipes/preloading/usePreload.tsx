import { startTransition, Suspense, useCallback, useEffect, useRef, useState } from 'react';
import type { ReactNode, SyntheticEvent } from 'react';
import { usePanelActive } from 'tabs-panels';
import type { PairItem } from 'tabs-panels';

/** The pointer or focus has to rest on a tab for this long, so a sweep across it loads nothing. */
const REST_MS = 60;

type Key = string | number;

/** Lays a preloaded panel out once its content is there, and calls `onShown` on its visit. */
function Preloaded({ panelId, onShown }: { panelId: string; onShown: () => void }): null {
  const active = usePanelActive();
  useEffect(() => {
    if (active) onShown();
    // With `cachePanels`, measuring inside a hidden panel makes the browser lay it out.
    else document.getElementById(panelId)?.firstElementChild?.getBoundingClientRect();
  }, [active, panelId, onShown]);
  return null;
}

/**
 * Mounts the panel of the tab that the user is about to choose. `fallback` shows in a panel that is
 * chosen while it still loads.
 *
 * @example
 * const preload = usePreload(<Spinner />);
 * <TabPairs cachePanels pairs={[preload({ key: 'orders', label: 'Orders', panel: <Orders /> })]} />
 */
export function usePreload(
  fallback?: ReactNode,
): <K extends Key>(pair: PairItem<K>) => PairItem<K> {
  const [preloaded, setPreloaded] = useState<{ key: Key; panelId: string }>();
  const finish = useCallback(() => startTransition(() => setPreloaded(undefined)), []);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const cancel = (): void => clearTimeout(timer.current);
  useEffect(() => () => clearTimeout(timer.current), []);

  function start(key: Key, { currentTarget: tab }: SyntheticEvent, delay: number): void {
    cancel();
    if (key === preloaded?.key) return;
    timer.current = setTimeout(() => {
      if (tab.matches('[aria-selected=true], [aria-disabled=true]')) return;
      const panelId = tab.getAttribute('aria-controls') ?? '';
      startTransition(() => setPreloaded({ key, panelId }));
    }, delay);
  }

  return ({ key, ...pair }) => {
    const panelId = key === preloaded?.key && preloaded.panelId;
    const whenResting = (event: SyntheticEvent): void => start(key, event, REST_MS);
    return {
      ...pair,
      key,
      lifetime: pair.lifetime ?? (panelId ? 'always' : undefined),
      tabProps: {
        onPointerMove: (event) => event.pointerType !== 'touch' && whenResting(event),
        onPointerDown: (event) => event.pointerType === 'touch' && start(key, event, 0),
        onPointerLeave: cancel,
        onFocus: whenResting,
        ...pair.tabProps,
      },
      // Without a boundary of its own, a panel that is loading would hold up every other transition.
      panel: (
        <Suspense fallback={fallback}>
          {pair.panel}
          {panelId && <Preloaded panelId={panelId} onShown={finish} />}
        </Suspense>
      ),
    };
  };
}
