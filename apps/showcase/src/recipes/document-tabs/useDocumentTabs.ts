import { useState } from 'react';
import type { Lifetime } from 'tabs-panels';
import { move } from 'tabs-panels/tuples';

interface Documents<Key> {
  /** The open documents, in the order of their tabs. */
  keys: readonly Key[];
  /** The ones that have been used, with the selected one first. */
  used: readonly Key[];
}

interface DocumentTabs<Key> {
  keys: readonly Key[];
  activeKey: Key | undefined;
  /** Selects a document, and adds its tab if it has none. */
  open: (key: Key) => void;
  close: (key: Key) => void;
  reorder: (from: number, to: number) => void;
  /** The `lifetime` for a document's entry. */
  lifetimeOf: (key: Key, isUnsaved: boolean) => Lifetime;
}

function withOpened<Key>({ keys, used }: Documents<Key>, key: Key): Documents<Key> {
  return {
    keys: keys.includes(key) ? keys : [...keys, key],
    used: [key, ...used.filter((each) => each !== key)],
  };
}

function withClosed<Key>(documents: Documents<Key>, key: Key): Documents<Key> {
  const keys = documents.keys.filter((each) => each !== key);
  const used = documents.used.filter((each) => each !== key);
  if (used.length) return { keys, used };
  // No other document has been used, so the closed one's neighbour takes over.
  const index = Math.min(documents.keys.indexOf(key), keys.length - 1);
  return { keys, used: keys.slice(index, index + 1) };
}

/** Tabs as in a code editor. The `mountedCount` documents that were used last stay mounted. */
export function useDocumentTabs<Key extends string | number>(
  initialKeys: readonly Key[],
  mountedCount = 5,
): DocumentTabs<Key> {
  const [{ keys, used }, setDocuments] = useState<Documents<Key>>({
    keys: initialKeys,
    used: initialKeys.slice(0, 1),
  });
  const mounted = used.slice(0, mountedCount);
  return {
    keys,
    activeKey: used[0],
    open: (key) => setDocuments((now) => withOpened(now, key)),
    close: (key) => setDocuments((now) => withClosed(now, key)),
    reorder: (from, to) => setDocuments((now) => ({ ...now, keys: move(now.keys, from, to) })),
    lifetimeOf: (key, isUnsaved) => (isUnsaved || mounted.includes(key) ? 'visited' : 'active'),
  };
}
