// The one controller of a set. It feeds events and commits to the selection, and acts on the result.
import { startTransition } from 'react';
import { findTab } from '../dom/elements.js';
import type { Parts } from '../dom/elements.js';
import { createFocusKeeper } from '../features/focusRecovery/focusRecovery.js';
import type { FocusKeeper } from '../features/focusRecovery/focusRecovery.js';
import { createOpener } from '../features/reveal/swapPanels.js';
import { releasePage } from '../dom/unhide.js';
import { createScroller } from '../features/stripScrolling/scrollRanges.js';
import type { Scroller } from '../features/stripScrolling/scrollRanges.js';
import { isOutOfReach } from '../dom/visibility.js';
import { isSameList } from '../model/equality.js';
import { catchUp, choose, findStop, initialSelection, isDeparture } from '../model/selection.js';
import type { Choice, Inputs, Outcome, Selection } from '../model/selection.js';
import { findSurvivor, idsOf } from '../model/steps.js';
import { presume } from '../features/tabDiscovery/observedTabs.js';
import type { TabFacts } from '../features/tabDiscovery/observedTabs.js';
import type { Pair } from '../model/toPairs.js';
import type { TabKey } from '../types/entries.js';
import type { AnySetProps, Reason } from '../types/props.js';
import { createTabRegistry } from '../features/tabDiscovery/tabDiscovery.js';
import type { TabRegistry } from '../features/tabDiscovery/tabDiscovery.js';
import { unprompted } from './scriptedChanges.js';

/** One render of a set, as its commit needs it. */
export interface Render {
  options: AnySetProps;
  /** The pairs as the app wrote them. Those in `inputs` are corrected by `facts`. */
  written: readonly Pair[];
  facts: TabFacts;
  inputs: Inputs;
  selected: Pair | undefined;
  isHydrating: boolean;
}

/** The set's React state. */
interface Setters {
  setChoice: (choice: Choice) => void;
  setFacts: (facts: TabFacts) => void;
  renderAgain: () => void;
}

export interface Controller {
  parts: Parts;
  focus: FocusKeeper;
  registry: TabRegistry;
  /** The props of the render that is on screen. */
  options: AnySetProps;
  /** What is on screen, and what has been chosen since. It is behind while `isCommitting`. */
  selection: Selection;
  /** From the start of a commit until the set has taken it in: after its children's layout effects. */
  isCommitting: boolean;
  /** Runs `action` as soon as `selection` is current. */
  whenCurrent: (action: () => void) => void;
  /** The effects of one of the set's commits have yet to finish. */
  isInEffects: boolean;
  /** Selects a tab and tells the app, unless the tab has gone or is disabled. */
  choose: (id: string, reason: Reason, by?: Choice['by']) => void;
  /** Calls `proceed` if `beforeChange` agrees: at once, or later if its answer is still wanted. */
  ask: (pair: Pair, proceed: () => void) => void;
  /** Shows a hidden panel at once, for the browser, and chooses its tab for React to follow. */
  open: (panel: HTMLElement, reason: 'find' | 'invalid') => void;
  /** Brings a tab into the strip. */
  follow: (pair: Pair | undefined) => void;
  /** The ref of the list. */
  attachList: (list: HTMLElement | null) => void;
  beforeCommit: (render: Render) => void;
  afterCommit: (render: Render, appeared: boolean) => void;
  /** An effect for the life of the set. */
  connect: () => () => void;
}

/** The tab that takes focus from a lost tab or panel: a neighbour, if that is not the selection. */
function findFocusHeir(before: Selection, after: Selection, domId: string): Pair | undefined {
  const lost = before.pairs.find((pair) => pair.tabId === domId);
  return lost && (lost !== before.selected || !after.selected)
    ? findSurvivor(idsOf(before.pairs), lost.id, after.pairs)
    : after.selected;
}

/** A neighbour is about to take over selection or focus, and must not be one that a style hides. */
function losesTab({ pairs, selected }: Selection, next: readonly Pair[]): boolean {
  return next.length < pairs.length || (!!selected && !next.some(({ id }) => id === selected.id));
}

function isSameTab(first: Pair, second: Pair): boolean {
  return first.id === second.id && first.tab === second.tab;
}

export function createController(defaultKey: TabKey | undefined, setters: Setters): Controller {
  const parts: Parts = {};
  const focus = createFocusKeeper(parts);
  const registry = createTabRegistry(parts, { onReport, onBareChange: () => checkTabs(false) });
  const opener = createOpener(() => rescueFocus(controller.selection, true));
  let scroller: Scroller | undefined;
  let onScreen: Render | undefined;
  let hasUnreadReports = false;
  let queue: (() => void)[] = [];
  /** The one answer of `beforeChange` that still counts. */
  let question: object | undefined;

  /** Reports are read after a commit of the set, so one is asked for unless it is under way. */
  function onReport(): void {
    if (!hasUnreadReports && !controller.isCommitting) setters.renderAgain();
    hasUnreadReports = true;
  }

  /** Says whether the set is about to render again with new facts, before the next paint. */
  function checkTabs(readsStyles: boolean): boolean {
    const news = onScreen && registry.findNews(onScreen.written, onScreen.facts, readsStyles);
    if (!onScreen || !news) return false;
    // An urgent render would replace server HTML that still waits for its code by a fallback.
    const { isHydrating, selected, written } = onScreen;
    const wasMistaken = (pair: Pair): boolean =>
      !!presume(pair) && !news[pair.tabId]?.disabled && !news[pair.tabId]?.hidden;
    const canWait =
      isHydrating && !(selected && news[selected.tabId]) && !written.some(wasMistaken);
    if (canWait) startTransition(() => setters.setFacts(news));
    else setters.setFacts(news);
    return !canWait;
  }

  function onLayout(followed: HTMLElement | undefined): void {
    const { selection } = controller;
    const stopId = findStop(selection)?.tabId;
    const stop = followed?.id === stopId ? followed : findTab(parts.list, stopId);
    const isSuspect =
      (stop && isOutOfReach(stop)) || selection.pairs.some(({ hidden }) => hidden === 'style');
    if (isSuspect) checkTabs(true);
  }

  function tell({ report }: Outcome, by?: Choice['by']): void {
    if (!report) return;
    const { key, ...details } = report;
    if (by) unprompted.add(details);
    controller.options.onChange?.(key, details);
  }

  function rescueFocus(before: Selection, switched: boolean): void {
    focus.afterCommit({
      switched,
      isHidden: (domId) =>
        controller.selection.pairs.some((pair) => pair.hidden && pair.tabId === domId),
      findHeir: (domId) => findFocusHeir(before, controller.selection, domId)?.tabId,
    });
  }

  const controller: Controller = {
    parts,
    focus,
    registry,
    options: {},
    selection: initialSelection(defaultKey),
    isCommitting: true,
    isInEffects: true,

    whenCurrent(action) {
      if (controller.isCommitting) queue.push(action);
      else action();
    },

    choose(id, reason, by) {
      const pair = controller.selection.pairs.find((each) => each.id === id);
      if (!pair || pair.disabled) return;
      const outcome = choose(controller.selection, pair, reason, by);
      controller.selection = outcome.next;
      if (outcome.report) setters.setChoice(outcome.next.pending!);
      tell(outcome, by);
    },

    ask(pair, proceed) {
      const { selection, options } = controller;
      const from = selection.pending ?? selection.selected;
      const asked = (question = {});
      const settle = (allowed: unknown): void => {
        if (allowed !== false && question === asked) proceed();
      };
      // A throw or a rejection is left uncaught, so that it reaches the app's error reporting.
      const answer =
        isDeparture(selection, pair) && pair.id !== selection.pending?.id
          ? options.beforeChange?.(pair.key, from?.key)
          : true;
      if (answer && typeof answer === 'object') void answer.then(settle);
      else settle(answer);
    },

    open(panel, reason) {
      const findPair = (): Pair | undefined =>
        controller.selection.pairs.find(({ panelId }) => panelId === panel.id);
      if (findPair()?.disabled) return;
      opener.open(panel);
      controller.whenCurrent(() => {
        const pair = findPair();
        if (pair) controller.choose(pair.id, reason);
      });
    },

    follow: (pair) => scroller?.follow(pair?.tabId),

    attachList(list) {
      scroller?.stop();
      registry.stop();
      parts.list = list;
      scroller = list ? createScroller(list, onLayout) : undefined;
      if (!list) return;
      // The list may have come after its set.
      controller.follow(controller.selection.selected);
      onReport();
    },

    beforeCommit({ selected }) {
      controller.isCommitting = true;
      if (selected?.id !== controller.selection.selected?.id) opener.undo();
    },

    afterCommit(render, appeared) {
      const before = controller.selection;
      const { pairs } = render.inputs;
      const wasReported = hasUnreadReports;
      hasUnreadReports = false;
      onScreen = render;
      controller.options = render.options;
      controller.isCommitting = true;
      if (appeared) focus.resume();
      // A selection that was made on wrong facts is replaced before paint, and never counts.
      if ((wasReported || pairs !== before.pairs) && checkTabs(losesTab(before, pairs))) return;

      const outcome = catchUp(before, render.inputs);
      const { selected } = (controller.selection = outcome.next);
      controller.isCommitting = false;
      const switched = selected?.id !== before.selected?.id;
      if (switched) question = undefined;
      if (switched && parts.panels) releasePage(parts.panels);
      if (selected?.tabId !== before.selected?.tabId) controller.follow(selected);
      else if (wasReported || !isSameList(pairs, before.pairs, isSameTab)) scroller?.refresh();
      rescueFocus(before, switched);
      tell(outcome);

      const waiting = queue;
      queue = [];
      waiting.forEach((action) => action());
    },

    connect() {
      // Strict Mode has just made it forget.
      focus.resume();
      return () => {
        question = undefined;
        opener.undo();
        focus.forget();
      };
    },
  };
  return controller;
}
