import type { TabKey } from './entries.js';
import { findSurvivor } from './findSurvivor.js';
import type { Pair } from './toPairs.js';

/** `defaultActiveKey`, or the user's last choice. Each choice is a new object. */
export interface Choice {
  key: TabKey | undefined;
  /** Tells apart tabs that share a key. */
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
  const key = activeKey ?? choice.key;
  const earlier = previous?.request === request ? previous : undefined;
  const open = !earlier || earlier.waiting;

  // A choice is honoured once and then follows its tab. `activeKey` holds on every render.
  const matches = open || request !== choice ? pairs.filter((pair) => pair.key === key) : [];
  const requested = matches.find((pair) => pair.id === choice.id) ?? matches[0];
  const selected =
    requested ??
    (earlier && findSurvivor(earlier.pairs, earlier.selected?.id, pairs)) ??
    pairs.find((pair) => !pair.disabled);

  // A controlled parent must also hear when its tab survives under another position.
  const field = request === choice ? 'id' : 'key';
  return {
    pairs,
    selected,
    request,
    waiting: open && !requested && key !== undefined,
    displaced: !open && !requested && selected?.[field] !== earlier.selected?.[field],
  };
}
