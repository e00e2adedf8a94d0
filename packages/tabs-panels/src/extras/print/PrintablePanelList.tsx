import { forwardRef, useInsertionEffect, useMemo, useReducer, useState } from 'react';
import type { ReactElement } from 'react';
import { lifetimeOf } from '../../components/PanelContainer.js';
import { PanelList } from '../../components/PanelList.js';
import { panelsIn } from '../../dom/elements.js';
import { CommitHooks } from '../../state/CommitHooks.js';
import { SetContext, useRequiredContext } from '../../state/context.js';
import type { SetView } from '../../state/contextValues.js';
import type { PanelListProps } from '../../types/props.js';
import { isPrinting, noteCommit, subscribeToPrints } from './printing.js';
import type { Printable } from './printing.js';
import { layOutForPrint, makeHiddenPanelsInert } from './printLayout.js';

/** Whether a hidden panel is unmounted, paused, or perhaps behind its parent. */
function needsRender(view: SetView): boolean {
  // A layout effect of its first commit comes before the ref.
  if (!view.controller.parts.panels) return true;
  const mounted = panelsIn(view.controller.parts.panels).filter((panel) => panel.hasChildNodes());
  const mountedIds = new Set(mounted.map(({ id }) => id));
  return view.panels.some((pair) => {
    const lifetime = lifetimeOf(view, pair);
    if (pair === view.shown || lifetime === 'always') return false;
    return lifetime === 'paused' || view.cachePanels || !mountedIds.has(pair.panelId);
  });
}

interface PrintableList extends Printable {
  onCommit: (view: SetView) => void;
  undoLayout: () => void;
}

function createPrintable(first: SetView, render: () => void): PrintableList {
  const { parts } = first.controller;
  let view = first;
  let undoInert: (() => void) | undefined;
  let undoLayout: (() => void) | undefined;

  const list: PrintableList = {
    render,
    needsRender: () => needsRender(view),
    onCommit(latest) {
      view = latest;
      noteCommit();
    },
    prepare() {
      undoInert = makeHiddenPanelsInert(parts);
    },
    layOut() {
      list.undoLayout();
      undoLayout = layOutForPrint(
        parts,
        view.panels.map(({ panelId }) => panelId),
      );
    },
    undoLayout() {
      undoLayout?.();
      undoLayout = undefined;
    },
    restore() {
      list.undoLayout();
      undoInert?.();
      undoInert = undefined;
    },
  };
  return list;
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
    const [list] = useState(() => createPrintable(view, render));
    // Ahead of all other effects, any of which may print.
    useInsertionEffect(() => subscribeToPrints(list), [list]);
    useInsertionEffect(() => list.onCommit(view));
    const showsAll = isPrinting();
    const value = useMemo(() => ({ ...view, showsAll }), [view, showsAll]);
    return (
      <SetContext.Provider value={value}>
        <PanelList {...props} ref={ref} />
        <CommitHooks before={list.undoLayout} after={() => showsAll && list.layOut()} />
      </SetContext.Provider>
    );
  },
);
