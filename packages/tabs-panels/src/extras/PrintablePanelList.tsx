import { forwardRef, useInsertionEffect, useMemo, useReducer } from 'react';
import type { ReactElement } from 'react';
import { PanelList } from '../components/PanelList.js';
import { findTab } from '../dom/elements.js';
import type { Parts } from '../dom/elements.js';
import { AfterCommit } from '../state/AfterCommit.js';
import { SetContext, useRequiredContext } from '../state/context.js';
import type { PanelListProps } from '../types/props.js';
import { isPrinting, noteCommit, subscribeToPrints } from './printing.js';

/** Read from the DOM: only there is it known what a wrapper made of the label. */
function labelOf(tab: HTMLElement): string | null {
  const copy = tab.cloneNode(true) as HTMLElement;
  for (const decoration of copy.querySelectorAll('[aria-hidden=true]')) decoration.remove();
  return tab.getAttribute('aria-label') ?? copy.textContent;
}

/** Not rendered: React cannot insert anything before text that a translator has replaced. */
function labelPanels({ list, panels }: Parts, printing: boolean): void {
  const labels = panels?.querySelectorAll(':scope > * > [data-tabs=print-label]') ?? [];
  for (const label of labels) label.remove();
  if (!printing || !panels) return;

  for (const panel of panels.children) {
    const tabId = panel.getAttribute('aria-labelledby') ?? '';
    // A list that follows its panels, and has mounted for the print, is not attached yet.
    const tab = findTab(list, tabId) ?? panel.ownerDocument.getElementById(tabId);
    if (!tab) continue;
    const label = panel.ownerDocument.createElement('h2');
    label.dataset.tabs = 'print-label';
    label.textContent = labelOf(tab);
    panel.prepend(label);
  }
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
export const PrintablePanelList = /* @__PURE__ */ forwardRef<HTMLDivElement, PanelListProps>(
  function PrintablePanelList(props, ref): ReactElement {
    const view = useRequiredContext(SetContext, '<PrintablePanelList>');
    const [, render] = useReducer((count: number) => count + 1, 0);
    // Ahead of all other effects, any of which may print.
    useInsertionEffect(() => subscribeToPrints(render), []);
    useInsertionEffect(noteCommit);
    const showsAll = isPrinting();
    const value = useMemo(() => ({ ...view, showsAll }), [view, showsAll]);
    return (
      <SetContext.Provider value={value}>
        <PanelList {...props} ref={ref} />
        <AfterCommit run={() => labelPanels(view.controller.parts, showsAll)} />
      </SetContext.Provider>
    );
  },
);
