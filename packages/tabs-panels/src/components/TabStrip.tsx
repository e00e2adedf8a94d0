import type { ReactElement } from 'react';
import { focusHandlers } from '../dom/focusHandlers.js';
import type { ListProps } from '../types/props.js';
import type { SetState } from '../state/SetState.js';
import { TabSlot } from './TabSlot.js';
import { useCommitEffect } from '../state/useCommitEffect.js';
import { useSelectedInView } from '../state/useSelectedInView.js';

interface TabStripProps {
  state: SetState;
  props?: ListProps;
}

export function TabStrip({ state, props }: TabStripProps): ReactElement {
  const { written, selected, options, store, recheck } = state;
  const { list } = store;
  useSelectedInView(store, selected?.id);

  // A wrapper can change what it renders without the set rendering.
  useCommitEffect(() => {
    const observer = new MutationObserver(recheck);
    observer.observe(list.current!, {
      subtree: true,
      childList: true,
      attributeFilter: ['aria-disabled'],
    });
    return () => observer.disconnect();
  }, [list, recheck]);

  return (
    <div
      aria-label={options['aria-label']}
      aria-labelledby={options['aria-labelledby']}
      // Takes focus when its last tab closes, and is no tab stop when it scrolls.
      tabIndex={-1}
      {...store.handlers}
      {...focusHandlers(store)}
      {...props}
      ref={list}
      role="tablist"
      aria-orientation={options.orientation}
      data-tabs="list"
    >
      {written.map((pair) => (
        <TabSlot
          key={pair.id}
          id={pair.id}
          panelId={pair.panelId}
          tab={pair.tab}
          selected={pair.id === selected?.id}
          disabled={pair.disabled}
          closable={pair.closable && !pair.disabled && !!options.onClose}
          store={store}
        />
      ))}
    </div>
  );
}
