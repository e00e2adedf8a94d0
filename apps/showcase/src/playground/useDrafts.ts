import { useEffect, useState } from 'react';
import type { Dispatch, SetStateAction } from 'react';

const STORAGE_KEY = 'live-compiler';

export interface Drafts {
  /** The name of the preset that is shown. */
  selected?: string;
  /** The text of each preset that has been edited, by its name. */
  texts?: Record<string, string | undefined>;
}

function load(): Drafts {
  try {
    return JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '') ?? {};
  } catch {
    return {};
  }
}

/** The visitor's edits, which outlast a reload. */
export function useDrafts(): [Drafts, Dispatch<SetStateAction<Drafts>>] {
  const [drafts, setDrafts] = useState(load);
  useEffect(() => {
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify(drafts));
    } catch {
      // With storage blocked, the edits last until a reload.
    }
  }, [drafts]);
  return [drafts, setDrafts];
}
