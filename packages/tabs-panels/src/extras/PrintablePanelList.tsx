import { forwardRef } from 'react';
import type { ReactElement } from 'react';
import { PanelStack } from '../components/PanelStack.js';
import type { ListProps } from '../types/props.js';
import { SetContext } from '../state/SetState.js';
import type { Store } from '../state/SetState.js';
import { findTabElement } from '../dom/tabElements.js';
import { useRequiredContext } from '../state/useRequiredContext.js';
import type { Pair } from '../model/toPairs.js';
import { usePrinting } from './usePrinting.js';

/** Read from the DOM: only there is it known what a wrapper made of the label. */
function labelOf(tab: HTMLElement): string | null {
  const copy = tab.cloneNode(true) as HTMLElement;
  for (const decoration of copy.querySelectorAll('[aria-hidden=true]')) decoration.remove();
  return tab.getAttribute('aria-label') ?? copy.textContent;
}

function PrintLabel({ store, pair }: { store: Store; pair: Pair }): ReactElement {
  const fill = (heading: HTMLElement | null): void => {
    const tab = findTabElement(store, pair.id);
    if (heading && tab) heading.textContent = labelOf(tab);
  };
  // oxlint-disable-next-line jsx-a11y/heading-has-content -- filled on commit
  return <h2 ref={fill} data-tabs="print-label" />;
}

/**
 * A `PanelList` that prints every panel, each under its tab's label. On screen it is the same.
 *
 * Style the labels with `[data-tabs=print-label]`.
 *
 * @example
 * <TabPairs pairs={pairs}>
 *   <TabList />
 *   <PrintablePanelList />
 * </TabPairs>
 */
export const PrintablePanelList = /* @__PURE__ */ forwardRef<HTMLDivElement, ListProps>(
  function PrintablePanelList(props, ref): ReactElement {
    const state = useRequiredContext(SetContext, 'PrintablePanelList');
    const label = (pair: Pair): ReactElement => <PrintLabel store={state.store} pair={pair} />;
    return (
      <PanelStack
        state={state}
        label={usePrinting() ? label : undefined}
        props={{ ...props, ref }}
      />
    );
  },
);
