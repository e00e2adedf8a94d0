import type { TabKey } from '../types/entries.js';
import { findSurvivor } from './findSurvivor.js';
import type { Pair } from './toPairs.js';

/** At first the `key` of `defaultActiveKey`, then the `id` last chosen. Each is a new object. */
export interface Choice {
  key?: TabKey | undefined;
  id?: string;
}

export interface Selection {
  pairs: readonly Pair[];
  selected: Pair | undefined;
  request: TabKey | Choice;
  /** The requested tab has not arrived yet. */
  waiting: boolean;
  /** The selection left its request because the list changed. */
  displaced: boolean;
}

/** Decides the selected tab from the props and the selection that is on screen. */
export function resolveSelection(
  pairs: readonly Pair[],
  activeKey: TabKey | undefined,
  choice: Choice,
  previous: Selection | undefined,
): Selection {
  const request = activeKey ?? choice;
  const controlled = request !== choice;
  const earlier = previous?.request === request ? previous : undefined;
  const open = !earlier || earlier.waiting;

  // `defaultActiveKey` is honoured once and then follows its tab. `activeKey` holds every time.
  const key = activeKey ?? (open ? choice.key : undefined);
  const matches = pairs.filter((pair) => pair.key === key);
  // The choice tells apart tabs that share a key.
  const requested = matches.find((pair) => pair.id === choice.id) ?? matches[0];

  const followedId = earlier ? earlier.selected?.id : controlled ? undefined : choice.id;
  const selected =
    requested ??
    (previous && findSurvivor(previous.pairs, followedId, pairs)) ??
    pairs.find((pair) => !pair.disabled);

  const waiting = open && !requested && key !== undefined;
  // A controlled parent must also hear when its tab survives under another position.
  const moved = controlled ? selected?.key !== earlier?.selected?.key : selected?.id !== followedId;
  return { pairs, selected, request, waiting, displaced: moved && !waiting && !requested };
}
