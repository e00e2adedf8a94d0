// The one controller of a set. It feeds events to the selection, and acts on what comes back.
import type { Parts } from '../dom/elements.js';
import { createFocusKeeper } from '../dom/focus.js';
import type { FocusKeeper } from '../dom/focus.js';
import { catchUp, initialSelection, isDeparture, transition } from '../model/selection.js';
import type { Choice, Selection, SelectionEvent } from '../model/selection.js';
import { findSurvivor } from '../model/steps.js';
import type { Pair } from '../model/toPairs.js';
import type { TabKey } from '../types/entries.js';
import type { Reason } from '../types/props.js';
import type { SetView } from './context.js';
import { createStrip } from './strip.js';
import type { SetFindings, Strip } from './strip.js';

export interface Controller {
  parts: Parts;
  focus: FocusKeeper;
  strip: Strip;
  /** The render that is on screen. */
  view?: SetView;
  /** What is on screen, and what has been asked for since. */
  selection: Selection;
  /** Runs `action` now, or, when a child's effect is ahead of the set, once the set is there. */
  whenReady: (action: () => void) => void;
  /** Selects a tab and tells the app, unless the tab has gone or is disabled. */
  choose: (id: string, reason: Reason) => void;
  /** Calls `proceed` if `beforeChange` agrees: at once, or later if its answer is still wanted. */
  ask: (pair: Pair, proceed: () => void) => void;
  commit: (view: SetView, appeared: boolean) => void;
  /** An effect for the life of the set. */
  connect: () => () => void;
}

/** The tab that takes focus from a lost tab or panel: a neighbour, if that is not the selection. */
function findFocusHeir(before: Selection, after: Selection, domId: string): Pair | undefined {
  const lost = before.pairs.find((pair) => pair.tabId === domId);
  return lost && (lost !== before.selected || !after.selected)
    ? findSurvivor(before.pairs, lost.id, after.pairs)
    : after.selected;
}

export function createController(
  defaultKey: TabKey | undefined,
  setChoice: (choice: Choice) => void,
  setFindings: SetFindings,
): Controller {
  const parts: Parts = {};
  const focus = createFocusKeeper(parts);
  const strip = createStrip(parts, () => controller.view, setFindings);
  let early: (() => void)[] | undefined = [];
  /** The one answer of `beforeChange` that still counts. */
  let question: object | undefined;

  function send(event: SelectionEvent): void {
    const { next, report } = transition(controller.selection, event);
    controller.selection = next;
    if (!report) return;
    const { key, ...details } = report;
    controller.view?.options.onChange?.(key, details);
  }

  const controller: Controller = {
    parts,
    focus,
    strip,
    selection: initialSelection(defaultKey),

    whenReady(action) {
      if (early) early.push(action);
      else action();
    },

    choose(id, reason) {
      const pair = controller.selection.pairs.find((each) => each.id === id);
      if (!pair || pair.disabled) return;
      setChoice({ id, key: pair.key });
      send({ type: 'chosen', pair, reason });
    },

    ask(pair, proceed) {
      const { selection, view } = controller;
      const asked = (question = {});
      const settle = (allowed: unknown): void => {
        if (allowed !== false && question === asked) proceed();
      };
      // A throw or a rejection is left uncaught, so that it reaches the app's error reporting.
      const answer = isDeparture(selection, pair)
        ? view?.options.beforeChange?.(pair.key, selection.selected?.key)
        : true;
      if (answer && typeof answer === 'object') void answer.then(settle);
      else settle(answer);
    },

    commit(view, appeared) {
      const before = controller.selection;
      controller.view = view;
      if (appeared) focus.resume();
      // A selection made before the wrappers were seen is replaced before paint, and never counts.
      if (view.inputs.pairs !== before.pairs && strip.check(view)) return;

      const after = (controller.selection = catchUp(before, view.inputs));
      const switched = after.selected?.id !== before.selected?.id;
      if (switched) question = undefined;
      if (after.selected?.tabId !== before.selected?.tabId) strip.follow(after.selected);
      focus.afterCommit({
        switched,
        isHidden: (domId) => !!view.findings[domId]?.hidden,
        findHeir: (domId) => findFocusHeir(before, after, domId)?.tabId,
      });
      send({ type: 'shown' });

      const waiting = early;
      early = undefined;
      waiting?.forEach((action) => action());
    },

    connect() {
      // Strict Mode has just made it forget.
      focus.resume();
      return () => {
        question = undefined;
        focus.forget();
      };
    },
  };
  return controller;
}
