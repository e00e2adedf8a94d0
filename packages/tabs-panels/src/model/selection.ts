// Which tab is selected, what was last asked for, and what the app is told.
import type { TabKey } from '../types/entries.js';
import type { Reason } from '../types/props.js';
import { findBest, findSurvivor } from './steps.js';
import type { Pair } from './toPairs.js';

/** A tab that was chosen. Each choice is a new object. */
export type Choice = Pick<Pair, 'id' | 'key'>;

export interface Selection {
  /** The tabs that are really there. */
  pairs: readonly Pair[];
  autoSelect: boolean;
  selected?: Pair | undefined;
  /** The tab that was last selected, in its list. It outlives a list that is empty for a while. */
  last?: { pair: Pair; pairs: readonly Pair[] } | undefined;
  activeKey?: TabKey | undefined;
  choice?: Choice | undefined;
  /** A requested key whose tab has not arrived yet. */
  awaited?: TabKey | undefined;
  /** Some request has been met, so the selection is no longer just a default. */
  isRequested?: boolean;
  /** The keys that the app was told of and that have not come back in a render, oldest first. */
  asked: readonly TabKey[];
  /** The key that the app still takes for selected, though its tab has lost the selection. */
  lost?: TabKey | undefined;
  direction?: 'forward' | 'back' | undefined;
}

export type SelectionEvent =
  | { type: 'chosen'; pair: Pair; reason: Reason }
  | { type: 'choice rendered'; choice: Choice }
  | { type: 'key changed'; key: TabKey | undefined }
  | { type: 'list changed'; pairs: readonly Pair[]; autoSelect: boolean }
  | { type: 'shown' };

export interface Outcome {
  next: Selection;
  report?: { key: TabKey; reason: Reason; previousKey: TabKey | undefined };
}

export function initialSelection(defaultKey: TabKey | undefined): Selection {
  return { pairs: [], autoSelect: true, awaited: defaultKey, asked: [] };
}

/** Whether choosing `pair` leaves what is on screen, or the missing `activeKey` it stands in for. */
export function isDeparture({ selected, activeKey }: Selection, pair: Pair): boolean {
  return pair.id !== selected?.id || pair.key !== (activeKey ?? pair.key);
}

function show(state: Selection, pair: Pair | undefined): Selection {
  return { ...state, selected: pair, last: pair ? { pair, pairs: state.pairs } : state.last };
}

function grant(state: Selection, pair: Pair): Selection {
  return show({ ...state, awaited: undefined, lost: undefined, isRequested: true }, pair);
}

/** Selects the requested tab, else follows the last one, else takes its heir or the first. */
function resolve(state: Selection): Selection {
  const { pairs, last, activeKey, awaited } = state;
  const key = activeKey ?? awaited;
  const matches = pairs.filter((pair) => pair.key === key);
  // The choice tells apart tabs that share a key.
  const requested = matches.find((pair) => pair.id === state.choice?.id) ?? matches[0];
  if (requested) return grant(state, requested);

  let heir = last && findSurvivor(last.pairs, last.pair.id, pairs);
  if (!state.autoSelect) {
    return show(state, key === undefined && heir?.id === last?.pair.id ? heir : undefined);
  }
  if (!heir || (heir.hidden && !state.isRequested)) heir = findBest(pairs);

  // A controlled parent must also hear when its tab survives under another position.
  const identity = activeKey === undefined ? 'id' : 'key';
  const isLost = heir && last && awaited === undefined && heir[identity] !== last.pair[identity];
  return show(isLost ? { ...state, lost: state.lost ?? last.pair.key } : state, heir);
}

function onChosen(state: Selection, pair: Pair, reason: Reason): Outcome {
  const { selected, asked } = state;
  const isDeparting = isDeparture(state, pair);
  // Coming back to the tab on screen is news to a parent that is still on its way to another.
  if (!isDeparting && pair.key === (asked.at(-1) ?? pair.key)) return { next: state };
  return {
    next: { ...state, asked: [...asked, pair.key] },
    report: { key: pair.key, reason, previousKey: isDeparting ? selected?.key : asked.at(-1) },
  };
}

function onChoiceRendered(state: Selection, choice: Choice): Selection {
  if (state.activeKey !== undefined) return resolve({ ...state, choice });
  const answered = { ...state, choice, asked: [], awaited: undefined };
  const pair = state.pairs.find(({ id }) => id === choice.id);
  return pair ? grant(answered, pair) : { ...answered, lost: choice.key };
}

function onKeyChanged(state: Selection, key: TabKey | undefined): Selection {
  const index = key === undefined ? -1 : state.asked.indexOf(key);
  if (index >= 0) {
    // The parent has answered. If the tab has gone meanwhile, it must hear what shows instead.
    const asked = state.asked.slice(index + 1);
    const lost = state.asked.at(-1) === key ? key : undefined;
    return resolve({ ...state, activeKey: key, awaited: undefined, asked, lost });
  }
  const last = key === undefined && state.autoSelect ? state.last : undefined;
  return resolve({ ...state, activeKey: key, awaited: key, asked: [], lost: undefined, last });
}

function onShown(state: Selection): Outcome {
  const { selected, lost, asked } = state;
  if (!selected || lost === undefined) return { next: state };
  const { key } = selected;
  return {
    next: {
      ...state,
      lost: undefined,
      asked: state.activeKey === undefined ? [] : [...asked, key],
    },
    report: { key, reason: 'fallback', previousKey: lost },
  };
}

export function transition(state: Selection, event: SelectionEvent): Outcome {
  switch (event.type) {
    case 'chosen':
      return onChosen(state, event.pair, event.reason);
    case 'choice rendered':
      return { next: onChoiceRendered(state, event.choice) };
    case 'key changed':
      return { next: onKeyChanged(state, event.key) };
    case 'list changed':
      return { next: resolve({ ...state, pairs: event.pairs, autoSelect: event.autoSelect }) };
    case 'shown':
      return onShown(state);
  }
}

/** What a render of the set has to go by. */
export type Inputs = Pick<Selection, 'pairs' | 'autoSelect' | 'activeKey' | 'choice'>;

function findDirection(
  { last, direction }: Selection,
  { selected, pairs }: Selection,
): Selection['direction'] {
  if (!last || !selected || selected.id === last.pair.id) return direction;
  // A removed tab has its place only in the old list.
  for (const list of [pairs, last.pairs]) {
    const from = list.findIndex(({ id }) => id === last.pair.id);
    const to = list.findIndex(({ id }) => id === selected.id);
    if (from >= 0 && to >= 0) return to > from ? 'forward' : 'back';
  }
  return 'forward';
}

/** Applies an event for each input that has changed. The list is last: it has the final say. */
export function catchUp(state: Selection, inputs: Inputs): Selection {
  const { pairs, autoSelect, activeKey, choice } = inputs;
  const events: SelectionEvent[] = [];
  if (activeKey !== state.activeKey) events.push({ type: 'key changed', key: activeKey });
  if (choice && choice !== state.choice) events.push({ type: 'choice rendered', choice });
  if (pairs !== state.pairs || autoSelect !== state.autoSelect) {
    events.push({ type: 'list changed', pairs, autoSelect });
  }
  const next = events.reduce((each, event) => transition(each, event).next, state);
  return { ...next, direction: findDirection(state, next) };
}

/** The tab that the Tab key stops on. */
export function findStop({ selected, pairs }: Selection): Pair | undefined {
  return selected && !selected.hidden ? selected : (findBest(pairs) ?? selected);
}
