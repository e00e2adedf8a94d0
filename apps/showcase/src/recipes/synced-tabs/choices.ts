// The tab that each group has chosen, in `localStorage`.
const PREFIX = 'tab-group:';

/** The choices that storage has refused, because it is blocked or full. */
const unsaved = new Map<string, string>();
const listeners = new Set<() => void>();

export function readChoice(group: string): string | null {
  try {
    return unsaved.get(PREFIX + group) ?? localStorage.getItem(PREFIX + group);
  } catch {
    return null;
  }
}

export function writeChoice(group: string, key: string): void {
  try {
    localStorage.setItem(PREFIX + group, key);
    unsaved.delete(PREFIX + group);
  } catch {
    unsaved.set(PREFIX + group, key);
  }
  for (const listener of listeners) listener();
}

export function subscribeToChoices(listener: () => void): () => void {
  // The browser fires `storage` when another window has made a choice.
  function onStorage({ key }: StorageEvent): void {
    if (key) unsaved.delete(key);
    listener();
  }
  listeners.add(listener);
  window.addEventListener('storage', onStorage);
  return () => {
    listeners.delete(listener);
    window.removeEventListener('storage', onStorage);
  };
}
