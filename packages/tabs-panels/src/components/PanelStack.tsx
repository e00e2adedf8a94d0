/* oxlint-disable react/refs -- what was last committed is an input of the next render */
import { useMemo, useRef } from 'react';
import type { ReactElement, Ref } from 'react';
import { keepPanelOrder } from '../model/keepPanelOrder.js';
import type { Pair } from '../model/toPairs.js';
import { PanelSlot } from './PanelSlot.js';
import type { ListProps } from '../types/props.js';
import { revealAnchor } from '../dom/reveal.js';
import type { SetState } from '../state/SetState.js';
import { useCommitEffect } from '../state/useCommitEffect.js';
import { usePanelActive } from '../state/usePanelActive.js';

interface PanelStackProps {
  state: SetState;
  /** For print: shows every panel, under this. */
  label?: ((pair: Pair) => ReactElement) | undefined;
  props?: ListProps & { ref?: Ref<HTMLDivElement> };
}

export function PanelStack({ state, label, props }: PanelStackProps): ReactElement {
  const { pairs, selected, options, store } = state;
  const { findInPage } = options;
  const parentActive = usePanelActive();

  // Written on commit, so that an abandoned transition is no visit.
  const placed = useRef<readonly Pair[]>(undefined);
  const visited = useRef(new Set<string>());
  const order = useMemo(() => keepPanelOrder(placed.current, pairs), [pairs]);
  useCommitEffect(() => {
    placed.current = order;
    visited.current = new Set(
      order
        .filter((pair) => pair === selected || visited.current.has(pair.id))
        .map((pair) => pair.id),
    );
  });

  useCommitEffect(() => {
    // Later, because React cannot flush from inside an effect.
    if (findInPage) setTimeout(revealAnchor);
  }, [findInPage]);

  return (
    <div {...props} data-tabs="panels">
      {order.map((pair) => {
        const lifetime = findInPage ? 'always' : (pair.lifetime ?? options.lifetime);
        const shown = !!label || pair === selected;
        const kept =
          lifetime === 'always' || (lifetime !== 'active' && visited.current.has(pair.id));
        return (
          <PanelSlot
            key={pair.panelId}
            id={pair.id}
            panelId={pair.panelId}
            panel={shown || kept ? pair.panel : undefined}
            label={label?.(pair)}
            shown={shown}
            active={pair === selected && parentActive}
            findable={findInPage && !pair.disabled}
            pausable={lifetime === 'paused'}
            store={store}
          />
        );
      })}
    </div>
  );
}
