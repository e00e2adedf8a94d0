import { findTabs } from '../../dom/elements.js';
import { isVisible } from '../../dom/visibility.js';
import type { TabState } from '../../model/tabElement.js';
import type { Pair } from '../../model/toPairs.js';
import { hasAssumedState } from './observedTabs.js';
import type { ObservedTab, ObservedTabs } from './observedTabs.js';
import { createInspector } from './unregisteredTabs.js';
import type { Inspector } from './unregisteredTabs.js';

/** Hidden by CSS or natively disabled, either of which can change with no render. */
export function isUnfocusable(tab: Element): boolean {
  return !isVisible(tab) || tab.hasAttribute('disabled');
}

/**
 * Observes every tab, from the `<Tab>`s that have registered and from the DOM. Reading styles can
 * force the browser to compute them, so without `readsStyles` the last reading is kept.
 */
export function observeTabs(
  list: HTMLElement,
  declaredPairs: readonly Pair[],
  registered: ReadonlyMap<string, TabState>,
  previous: ObservedTabs,
  readsStyles: boolean,
): [observed: ObservedTabs, hasUnregistered: boolean] {
  const tabs = readsStyles && isVisible(list) ? findTabs(list) : undefined;
  const hasPrevious = Object.keys(previous).length > 0;
  const observed: Record<string, ObservedTab> = {};
  let inspect: Inspector | undefined;

  for (const pair of declaredPairs) {
    const { tabId } = pair;
    const isWrapper = pair.kind === 'wrapper';
    if (!isWrapper && !tabs && !hasPrevious) continue;
    const known = previous[tabId];
    const state = registered.get(tabId);
    let tab: ObservedTab = {};
    if (isWrapper && state) {
      const isInSpan = known?.wrapping && known.wrapping !== 'probing';
      tab = { ...state, wrapping: isInSpan ? 'passThrough' : undefined };
    } else if (isWrapper) tab = (inspect ??= createInspector(list, previous))(tabId);

    // React hides a suspended tab with `display: none`, which must not count as the app hiding it.
    const isRendered = !isWrapper || state || tab.wrapping === 'asTab';
    if (isRendered && !pair.hidden && !tab.hidden) {
      const element = tabs?.get(tabId);
      if (element ? isUnfocusable(element) : known?.unfocusable) tab.unfocusable = true;
    }
    // Even an ordinary tab is recorded if it has to overrule what was assumed of its wrapper.
    if ((hasAssumedState(pair) && state) || Object.values(tab).some(Boolean)) observed[tabId] = tab;
  }
  return [observed, !!inspect];
}
