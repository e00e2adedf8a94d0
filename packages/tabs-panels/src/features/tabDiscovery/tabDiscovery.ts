// Which tabs are really there and usable: from what each wrapped `<Tab>` reports, and from the DOM
// where nothing else can know.
import { lookAt, watchBareEntries } from './unregisteredTabs.js';
import { findTabs, isShown } from '../../dom/elements.js';
import type { Parts } from '../../dom/elements.js';
import { isOutOfReach } from '../../dom/visibility.js';
import { isAlike } from '../../model/equality.js';
import { presume } from './observedTabs.js';
import type { TabFact, TabFacts } from './observedTabs.js';
import type { Pair, TabState } from '../../model/toPairs.js';

export interface TabRegistry {
  /** A `<Tab>` says that it is there, or with `undefined` that it is gone or suspended. */
  report: (tabId: string, state: TabState | undefined) => void;
  /** The facts of the `written` tabs, if they are not the `known` ones. */
  findNews: (
    written: readonly Pair[],
    known: TabFacts,
    readsStyles: boolean,
  ) => TabFacts | undefined;
  /** For a list that is gone or hidden. */
  stop: () => void;
}

interface Listeners {
  /** In the middle of a commit, when the DOM cannot be trusted. */
  onReport: () => void;
  onBareChange: () => void;
}

export function createTabRegistry(parts: Parts, listeners: Listeners): TabRegistry {
  const reports = new Map<string, TabState>();
  let stopWatching: (() => void) | undefined;

  function stop(): void {
    stopWatching?.();
    stopWatching = undefined;
  }

  function findNews(
    written: readonly Pair[],
    known: TabFacts,
    readsStyles: boolean,
  ): TabFacts | undefined {
    const { list } = parts;
    if (!list) return undefined;
    const tabs = readsStyles && isShown(list) ? findTabs(list) : undefined;
    const hasKnown = Object.keys(known).length > 0;
    const facts: Record<string, TabFact> = {};
    let look: ReturnType<typeof lookAt> | undefined;

    for (const pair of written) {
      const { tabId, kind, hidden } = pair;
      if (kind !== 'wrapper' && !tabs && !hasKnown) continue;
      const before = known[tabId];
      const report = reports.get(tabId);
      let fact: TabFact = {};
      if (kind === 'wrapper' && !report) fact = (look ??= lookAt(list, known))(tabId);
      else if (kind === 'wrapper') {
        fact = { ...report, shell: before?.shell && before.shell !== 'marks' ? 'box' : undefined };
      }

      // React hides a suspended tab with a style of its own, which says nothing of the tab.
      const isDrawable = kind !== 'wrapper' || report || fact.shell === 'label';
      const tab = tabs?.get(tabId);
      if (isDrawable && !hidden && !fact.hidden) {
        if (tab ? isOutOfReach(tab) : before?.hidden === 'style') fact.hidden = 'style';
      }
      if ((presume(pair) && report) || Object.values(fact).some(Boolean)) facts[tabId] = fact;
    }

    if (look) stopWatching ??= watchBareEntries(list, listeners.onBareChange);
    else stop();
    return isAlike(facts, known) ? undefined : facts;
  }

  return {
    report(tabId, state) {
      if (state) reports.set(tabId, state);
      else reports.delete(tabId);
      listeners.onReport();
    },
    findNews,
    stop,
  };
}
