import { findSurvivor } from '../model/findSurvivor.js';
import type { SetState } from './SetState.js';
import { findTabElement } from '../dom/tabElements.js';

/** Records the state now on screen, and acts on how it differs from the last. */
export function commitState(state: SetState): void {
  const { store, pairs, selected, displaced, options } = state;
  const { state: previous, focused } = store;
  store.state = state;
  // React runs an effect again when Suspense or Activity reveals it.
  if (!previous?.selected || previous === state) return;

  if (selected?.id !== previous.selected.id) store.question = undefined;

  // Focus went away with a tab or panel: hand it to the heir, or to the emptied list.
  if (focused && !focused.isConnected) {
    store.focused = null;
    const neighbour =
      focused.id !== previous.selected.id && findSurvivor(previous.pairs, focused.id, pairs);
    if (focused.ownerDocument.activeElement === focused.ownerDocument.body) {
      (findTabElement(store, (neighbour || selected)?.id) ?? store.list.current)?.focus();
    }
  }

  if (displaced && selected) {
    options.onChange?.(selected.key, { reason: 'fallback', previousKey: previous.selected.key });
  }
}
