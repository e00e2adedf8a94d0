// The controller keeps a set's selection in step with React's commits. It touches no DOM.
import {
  applyChoice,
  initialSelection,
  reconcileSelection,
  wouldChange,
} from '../model/selection.js';
import type { Choice, Selection, SelectionUpdate } from '../model/selection.js';
import type { Pair } from '../model/toPairs.js';
import type { TabKey } from '../types/entries.js';
import type { AnyTabSetProps, Reason } from '../types/props.js';
import type { Feature, Render } from './Feature.js';
import { scriptedChanges } from './scriptedChanges.js';

export interface Controller {
  /** The committed props. A handler reads them here, so that it never has to be made again. */
  props: AnyTabSetProps;
  /**
   * The committed selection, and any choice made since. It is stale while `isCommitting`, which is
   * when the layout effects of the set's children run: the DOM is new, and this is still old. Code
   * that such an effect can reach must go through `afterCurrentCommit`.
   */
  selection: Selection;
  /** True from `startCommit` until `finishCommit` has stored the selection. */
  isCommitting: boolean;
  /** True until the passive effects of a commit have finished. */
  isInEffects: boolean;
  /** True while Suspense or Activity hides the set. */
  isHidden: boolean;
  features: readonly Feature[];
  forceRender: () => void;
  /** Runs `action` as soon as `selection` is current, which is at once outside a commit. */
  afterCurrentCommit: (action: () => void) => void;
  /** Selects a tab and calls `onChange`, unless it is removed or disabled. Skips `beforeChange`. */
  select: (id: string, reason: Reason, caller?: Choice['caller']) => void;
  /** Selects a tab if `beforeChange` allows it. */
  requestSelect: (pair: Pair, reason: Reason, caller?: Choice['caller']) => void;
  /** Calls `onAllowed` if `beforeChange` allows the change: at once, or when its promise settles. */
  runBeforeChange: (pair: Pair, onAllowed: () => void) => void;
  /** Stops waiting for a choice that a transition holds back, so that the user can make it again. */
  forgetUnrenderedChoice: () => void;
  /** The one start of every commit. It is an insertion effect, which React never skips. */
  startCommit: (render: Render) => void;
  /** A layout effect, after those of the set's children. It also runs when the set is shown again. */
  finishCommit: (appeared: boolean) => void;
  /** An effect for the life of the set. */
  mount: () => () => void;
}

function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null)?.then === 'function';
}

export function createController(
  defaultKey: TabKey | undefined,
  setChoice: (choice: Choice) => void,
  forceRender: () => void,
): Controller {
  let queue: (() => void)[] = [];
  let render: Render;
  /** Identifies the latest call of `beforeChange`. The answer to any other is ignored. */
  let latestRequest: object | undefined;

  function callOnChange({ change }: SelectionUpdate, caller?: Choice['caller']): void {
    if (!change) return;
    const { key, ...details } = change;
    if (caller) scriptedChanges.add(details);
    controller.props.onChange?.(key, details);
  }

  const controller: Controller = {
    props: {},
    selection: initialSelection(defaultKey),
    isCommitting: true,
    isInEffects: true,
    isHidden: false,
    features: [],
    forceRender,

    afterCurrentCommit(action) {
      // No layout effect follows a commit in a hidden `<Activity>`, so it is finished when it is needed.
      if (controller.isHidden && controller.isCommitting) controller.finishCommit(false);
      if (controller.isCommitting) queue.push(action);
      else action();
    },

    select(id, reason, caller) {
      const pair = controller.selection.pairs.find((each) => each.id === id);
      if (!pair || pair.disabled) return;
      const update = applyChoice(controller.selection, pair, reason, caller);
      controller.selection = update.selection;
      // A choice that is still unrendered is set again, because a transition may be holding it back.
      if (update.selection.unrenderedChoice) setChoice(update.selection.unrenderedChoice);
      callOnChange(update, caller);
    },

    requestSelect(pair, reason, caller) {
      controller.runBeforeChange(pair, () => controller.select(pair.id, reason, caller));
    },

    runBeforeChange(pair, onAllowed) {
      const { selection, props } = controller;
      const from = selection.unrenderedChoice ?? selection.selected;
      const request = (latestRequest = {});
      const onAnswer = (allowed: unknown): void => {
        if (allowed !== false && latestRequest === request) onAllowed();
      };
      // A throw or a rejection is left uncaught, so that it reaches the app's error reporting.
      const answer =
        wouldChange(selection, pair) && pair.id !== selection.unrenderedChoice?.id
          ? props.beforeChange?.(pair.key, from?.key)
          : true;
      if (isPromiseLike(answer)) void answer.then(onAnswer);
      else onAnswer(answer);
    },

    forgetUnrenderedChoice() {
      // Only a controlling parent has to be told twice. Any other set renders its choice again.
      const { selection } = controller;
      if (selection.isControlled)
        controller.selection = { ...selection, unrenderedChoice: undefined };
    },

    startCommit(committed) {
      render = committed;
      controller.isCommitting = true;
      for (const feature of controller.features) feature.onCommitStart?.(render);
    },

    finishCommit(appeared) {
      const { features, selection: previous } = controller;
      controller.props = render.props;
      // A set that is shown again without a render has no `startCommit`.
      controller.isCommitting = true;
      if (appeared) for (const feature of features) feature.onAppear?.();
      if (features.some((feature) => feature.replacesCommit?.(render))) return;

      // The reducer ran in the render too. That result cannot be stored: React may discard a render,
      // and the user may choose a tab between a render and its commit.
      const update = reconcileSelection(previous, render.inputs);
      const selection = (controller.selection = update.selection);
      controller.isCommitting = false;
      const switched = selection.selected?.id !== previous.selected?.id;
      if (switched) latestRequest = undefined;
      for (const feature of features) feature.afterCommit?.({ previous, selection, switched });
      callOnChange(update);

      const queued = queue;
      queue = [];
      queued.forEach((action) => action());
    },

    mount() {
      // Strict Mode runs the clean-up and then this effect again, so the features start again here.
      for (const feature of controller.features) feature.onAppear?.();
      return () => {
        latestRequest = undefined;
        for (const feature of controller.features) feature.onUnmount?.();
      };
    },
  };
  return controller;
}
