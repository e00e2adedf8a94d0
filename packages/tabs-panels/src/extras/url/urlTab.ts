// Which tab a URL opens, and which URL a tab has.
import { findAnchor } from '../../features/reveal/anchors.js';
import { findFirstEnabled, findSelfOrNeighbour, idsOf } from '../../model/steps.js';
import type { Pair } from '../../model/toPairs.js';
import type { TabKey } from '../../types/entries.js';
import { decodeKey, encodeKey, splitUrl, writeParam } from './linkFormat.js';

/** Where in a URL the key is, and which tabs there are. */
export interface UrlField {
  param: string;
  part: 'search' | 'hash';
  pairs: readonly Pair[];
}

/** The tab that the URL last opened, in the list that it was in. */
export interface OpenedTab {
  /** The URL's value when the tab was opened. It names another tab, or none, if this was a fallback. */
  urlValue: string | null;
  /** The value that names this tab, to which the URL may since have been rewritten. */
  ownValue: string;
  id: string;
  order: readonly string[];
}

export function toOpenedTab(pairs: readonly Pair[], pair: Pair, value: string | null): OpenedTab {
  const ownValue = encodeKey(pair.key, keysOf(pairs));
  return { urlValue: value, ownValue, id: pair.id, order: idsOf(pairs) };
}

const keysOf = (pairs: readonly Pair[]): TabKey[] => pairs.map(({ key }) => key);

export function findEnabled(pairs: readonly Pair[], key: TabKey | undefined): Pair | undefined {
  return pairs.find((pair) => pair.key === key && !pair.disabled);
}

export function findByUrlValue(pairs: readonly Pair[], value: string | null): Pair | undefined {
  return findEnabled(pairs, decodeKey(value, keysOf(pairs)));
}

export function namesOpenedTab(value: string | null, tab: OpenedTab | undefined): boolean {
  return value === tab?.urlValue || value === tab?.ownValue;
}

/** If the URL names the tab that it last opened: that tab even if it is now disabled, or else its neighbour. */
export function findLastOpened(
  pairs: readonly Pair[],
  value: string | null,
  last: OpenedTab | undefined,
): Pair | undefined {
  return last && namesOpenedTab(value, last)
    ? findSelfOrNeighbour(last.order, last.id, pairs)
    : undefined;
}

/** `defaultKey` may be a parameter that a server has read, and so name anything. */
export function findDefault(
  pairs: readonly Pair[],
  defaultKey: TabKey | undefined,
  firstKey: TabKey | undefined,
): TabKey | undefined {
  const named =
    defaultKey === undefined
      ? undefined
      : (findEnabled(pairs, defaultKey) ?? findByUrlValue(pairs, `${defaultKey}`));
  return (named ?? findFirst(pairs, firstKey) ?? pairs[0])?.key ?? defaultKey;
}

/** The first enabled tab. The one with `firstKey` was that, and stays so if others come before it. */
export function findFirst(pairs: readonly Pair[], firstKey: TabKey | undefined): Pair | undefined {
  const first = findEnabled(pairs, firstKey);
  return first && !first.hidden ? first : findFirstEnabled(pairs);
}

export function urlFor(field: UrlField, url: string, key: TabKey, keepsAnchor: boolean): string {
  const { param, part, pairs } = field;
  const parts = splitUrl(url);
  // On a reload, an anchor in a panel would open that panel again.
  if (!keepsAnchor && findAnchor(parts.hash)?.closest('[role=tabpanel]')) parts.hash = '';
  const sign = part === 'hash' ? '#' : '?';
  parts[part] = writeParam(parts[part], sign, param, encodeKey(key, keysOf(pairs)));
  return parts.path + parts.search + parts.hash;
}
