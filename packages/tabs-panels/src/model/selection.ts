// Which tab is selected, what was last asked for, and what the app is told.
import type { TabKey } from '../types/entries.js';
import type { Reason } from '../types/props.js';
import { findBest, findSurvivor, idsOf } from './steps.js';
import type { Pair } from './toPairs.js';

/** A tab that was chosen. Each choice is a new object. */
export interface Choice {
  id: string;
  key: TabKey;
  /** A `useTabs` call may come from an effect, or from a script that no user has set off. */
  by?: 'effect' | 'script' | undefined;
}

/** What a render of the set has to go by. */
export interface Inputs {
  /** The tabs that are really there. */
  pairs: readonly Pair[];
  autoSelect: boolean;
  /** `false` is a key that names no tab. */
  activeKey: TabKey | false | undefined;
  /** The latest choice that React has taken into its state. */
  choice?: Choice | undefined;
}

/**
 * | `basis`   | the key wanted              | `selected`                      | its loss is reported |
 * | --------- | --------------------------- | ------------------------------- | -------------------- |
 * | `default` | none                        | `last`, or the first usable tab | yes                  |
 * | `waiting` | `activeKey` or `defaultKey` | the same, until that tab comes  | no                   |
 * | `granted` | `activeKey`, if controlled  | its tab, else `last` or a neighbour | yes              |
 *
 * Without `autoSelect`, only the wanted tab or `last` itself is ever selected.
 */
export interface Selection extends Omit<Inputs, 'choice'> {
  isControlled: boolean;
  defaultKey: TabKey | undefined;
  basis: 'default' | 'waiting' | 'granted';
  selected?: Pair | undefined;
  /** The tab last selected, the key that the app knows it by, and its list. It outlives them. */
  last?: { id: string; key: TabKey; order: readonly string[] } | undefined;
  /** A choice that React has yet to render. */
  pending?: Choice | undefined;
  /** The keys that a controlling parent was told of and has not sent back, oldest first. */
  unanswered: readonly TabKey[];
  direction?: 'forward' | 'back' | undefined;
}

export interface Outcome {
  next: Selection;
  report?: { key: TabKey; reason: Reason; previousKey: TabKey | undefined } | undefined;
}

export function initialSelection(defaultKey: TabKey | undefined): Selection {
  return {
    pairs: [],
    autoSelect: true,
    activeKey: undefined,
    isControlled: false,
    defaultKey,
    basis: defaultKey === undefined ? 'default' : 'waiting',
    unanswered: [],
  };
}

/** Whether choosing `pair` leaves what is on screen, or the missing `activeKey` it stands in for. */
export function isDeparture({ selected, isControlled, activeKey }: Selection, pair: Pair): boolean {
  return pair.id !== selected?.id || (isControlled && pair.key !== activeKey);
}

/** The tab that the Tab key stops on. */
export function findStop({
  selected,
  pairs,
}: Pick<Selection, 'selected' | 'pairs'>): Pair | undefined {
  return selected && !selected.hidden ? selected : (findBest(pairs) ?? selected);
}

function tell(state: Selection, report: NonNullable<Outcome['report']>): Outcome {
  const unanswered = state.isControlled ? [...state.unanswered, report.key] : [];
  return { next: { ...state, unanswered }, report };
}

/** The user or `useTabs` has chosen `pair`. If that is news, the app is told and it is pending. */
export function choose(state: Selection, pair: Pair, reason: Reason, by?: Choice['by']): Outcome {
  const { id, key } = pair;
  const { pending, selected, unanswered } = state;
  const isLeaving = pending ? pending.id !== id : isDeparture(state, pair);
  // Coming back to the tab on screen is news to a parent that is still on its way to another.
  const lastTold = unanswered.at(-1) ?? key;
  if (!isLeaving && lastTold === key) return { next: { ...state, basis: 'granted' } };

  const previousKey = isLeaving ? (pending ?? selected)?.key : lastTold;
  return tell({ ...state, pending: { id, key, by } }, { key, reason, previousKey });
}

/** The ids of the list on screen. `last` has them already while it is selected. */
function orderOf({ pairs, selected, last }: Selection): readonly string[] {
  return selected && last ? last.order : idsOf(pairs);
}

/** Makes a tab of the list on screen the one to follow into the next list. */
function grant(state: Selection, { id, key }: Choice): Selection {
  return { ...state, basis: 'granted', last: { id, key, order: orderOf(state) } };
}

function onKeyChanged(before: Selection, { activeKey, autoSelect, choice }: Inputs): Selection {
  const { last, unanswered } = before;
  const state: Selection = {
    ...before,
    activeKey,
    isControlled: activeKey !== undefined,
    basis: before.basis === 'waiting' ? 'default' : before.basis,
    unanswered: [],
  };
  if (!state.isControlled) return { ...state, last: autoSelect ? last : undefined };

  const answered = unanswered.findIndex((key) => key === activeKey);
  if (answered >= 0) state.unanswered = unanswered.slice(answered + 1);
  const pair = findByKey(state.pairs, activeKey, choice);
  if (pair) return grant(state, pair);
  if (answered < 0) return { ...state, basis: 'waiting', last: undefined };
  // The tab has gone meanwhile. If that was the parent's final answer, it must hear what shows.
  const key = unanswered.at(-1)!;
  return last && key === activeKey ? { ...state, last: { ...last, key } } : state;
}

/** The choice tells apart tabs that share a key. */
function findByKey(pairs: readonly Pair[], key: unknown, choice?: Choice): Pair | undefined {
  const matches = pairs.filter((pair) => pair.key === key);
  return matches.find(({ id }) => id === choice?.id) ?? matches[0];
}

/** The tab to select while no wanted key names one. */
function findFallback({ pairs, autoSelect, basis, last }: Selection): Pair | undefined {
  const survivor = last && findSurvivor(last.order, last.id, pairs);
  if (!autoSelect) return survivor?.id === last?.id ? survivor : undefined;
  if (survivor && (!survivor.hidden || basis === 'granted')) return survivor;
  const best = findBest(pairs);
  return survivor && best?.hidden ? survivor : best;
}

function onListRendered(before: Selection, { pairs, autoSelect, choice }: Inputs): Outcome {
  const { isControlled, activeKey, defaultKey, basis, last, pending } = before;
  const state = { ...before, pairs, autoSelect };
  const wanted = isControlled ? activeKey : basis === 'waiting' ? defaultKey : undefined;
  const granted = wanted === undefined ? undefined : findByKey(pairs, wanted, choice);
  const mayFallBack = autoSelect || wanted === undefined;
  const selected = granted ?? (mayFallBack ? findFallback(state) : undefined);
  if (!selected) return { next: { ...state, selected } };

  const { id, key } = selected;
  const order = pairs === before.pairs ? orderOf(before) : idsOf(pairs);
  const next = { ...state, selected, last: { id, key, order } };
  if (granted) return { next: { ...next, basis: 'granted' } };
  // A parent must also hear when its tab survives under another position. Without one, a pending
  // choice has had the last word.
  const isLost = last && (isControlled ? key !== last.key : id !== last.id && !pending);
  return isLost && basis !== 'waiting'
    ? tell(next, { key, reason: 'fallback', previousKey: last.key })
    : { next };
}

function findDirection(before: Selection, { selected, last }: Selection): Selection['direction'] {
  const from = before.last;
  if (!from || !selected || !last || selected.id === from.id) return before.direction;
  // A removed tab has its place only in the old list.
  const order = last.order.includes(from.id) ? last.order : from.order;
  const to = order.indexOf(selected.id);
  return to >= 0 && to < order.indexOf(from.id) ? 'back' : 'forward';
}

/** What a render makes of the selection on screen. The list is applied last: it has the final say. */
export function catchUp(before: Selection, inputs: Inputs): Outcome {
  const { choice, activeKey } = inputs;
  let state = before;
  if (choice && choice === state.pending) {
    state = { ...(activeKey === undefined ? grant(state, choice) : state), pending: undefined };
  }
  if (activeKey !== state.activeKey) state = onKeyChanged(state, inputs);
  const { next, report } = onListRendered(state, inputs);
  return { next: { ...next, direction: findDirection(before, next) }, report };
}
