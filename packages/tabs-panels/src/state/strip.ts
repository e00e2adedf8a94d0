// Keeps watch on the list element: what its tabs really are, and which of them is in view.
import { isShown } from '../dom/elements.js';
import type { Parts } from '../dom/elements.js';
import { createScroller } from '../dom/scrolling.js';
import type { Scroller } from '../dom/scrolling.js';
import { survey, watchTabs } from '../dom/usableTabs.js';
import type { Findings } from '../dom/usableTabs.js';
import { isAlike } from '../model/isAlike.js';
import type { Pair } from '../model/toPairs.js';
import type { SetView } from './context.js';
import { flush } from './development.js';

/** Returns whether the findings are rendered before the next paint. */
export type SetFindings = (findings: Findings, view: SetView) => boolean;

export interface Strip {
  /** The ref of the list. */
  attach: (list: HTMLElement | null) => void;
  /** Looks at what was rendered for `view`, and says whether a correction is on its way. */
  check: (view: SetView) => boolean;
  follow: (pair: Pair | undefined) => void;
}

export function createStrip(
  parts: Parts,
  getView: () => SetView | undefined,
  setFindings: SetFindings,
): Strip {
  let scroller: Scroller | undefined;
  let stopWatching: (() => void) | undefined;

  function findNews(view: SetView, measure = false): Findings | undefined {
    if (!parts.list) return undefined;
    const findings = survey(parts.list, view.written, view.findings, measure);
    return isAlike(findings, view.findings) ? undefined : findings;
  }

  function onTabsChanged(): void {
    const view = getView();
    const news = view && findNews(view);
    if (news) flush(() => setFindings(news, view));
    scroller?.refresh();
  }

  function onLayout(listChanged: boolean, tab: Element | undefined): void {
    const view = getView();
    if (!view || !parts.list || !isShown(parts.list)) return;
    // A plain switch changes nothing about the other tabs, so they are not read again.
    const mayDiffer = listChanged || view.selection.selected?.hidden || (tab && !isShown(tab));
    const news = mayDiffer && findNews(view, true);
    if (news) setFindings(news, view);
  }

  return {
    attach(list) {
      scroller?.stop();
      stopWatching?.();
      parts.list = list;
      scroller = list ? createScroller(list, onLayout) : undefined;
      if (!list) return;
      stopWatching = watchTabs(list, onTabsChanged);
      // A list that comes after its set. By then, the set has the render that it belongs to.
      if (getView()) {
        queueMicrotask(() => {
          onTabsChanged();
          scroller?.follow(getView()?.selection.selected?.tabId);
        });
      }
    },

    check(view) {
      const news = findNews(view);
      return !!news && setFindings(news, view);
    },

    follow: (pair) => scroller?.follow(pair?.tabId),
  };
}
