import type { ChangeDetails } from '../types/props.js';
import type { Store } from './SetState.js';

/** Selects a tab and tells the app, unless the tab has gone or is disabled. */
export function select(store: Store, id: string, reason: ChangeDetails['reason']): void {
  const { pairs, selected, options } = store.state!;
  const next = pairs.find((pair) => pair.id === id);
  if (!selected || !next || next.disabled) return;

  store.setChoice({ id });
  // Choosing the stand-in for a missing `activeKey` is news to the parent.
  if (next !== selected || next.key !== (options.activeKey ?? next.key)) {
    options.onChange?.(next.key, { reason, previousKey: selected.key });
  }
}
