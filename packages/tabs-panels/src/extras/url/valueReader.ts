// With the key in the hash, a link to an anchor replaces it. That is no request for another tab.
import { findNavigation } from '../../features/reveal/anchors.js';
import { readParam, splitUrl } from './linkFormat.js';
import type { UrlField } from './urlTab.js';

/** A hash that starts with an anchor, such as `#notes`, and not with a route or a parameter. */
const ANCHOR = /^#(?!!?\/)[^=&]*(&|$)/;

export type ValueReader = (field: UrlField, url: string) => string | null;

/** Reads the parameter from a URL. An anchor has the value from before it was followed. */
export function createValueReader(): ValueReader {
  let latest: string | null = null;
  // Each history entry keeps its value, for Back and Forward. Without the Navigation API, entries
  // with the same hash share one.
  const valuesAtAnchors = new Map<string, string | null>();

  return ({ param, part }, url) => {
    const text = splitUrl(url)[part];
    let value = readParam(text, param);
    if (value === null && ANCHOR.test(text)) {
      const entry = `${findNavigation()?.currentEntry?.key}${text}`;
      if (!valuesAtAnchors.has(entry)) valuesAtAnchors.set(entry, latest);
      value = valuesAtAnchors.get(entry) ?? null;
    }
    latest = value;
    return value;
  };
}
