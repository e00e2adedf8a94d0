// Which tab a URL opens, and which URL a tab has.
import { findAnchor } from '../../features/reveal/anchors.js';
import { findBest, findSurvivor, idsOf } from '../../model/steps.js';
import type { Pair } from '../../model/toPairs.js';
import type { TabKey } from '../../types/entries.js';
import { decodeKey, encodeKey, readParam, splitUrl, writeParam } from './linkFormat.js';

/** Where in a URL the key is, and which tabs there are. */
export interface UrlField {
  param: string;
  part: 'search' | 'hash';
  pairs: readonly Pair[];
}

/** The tab that the URL last opened, in the list that it was in. */
export interface Opened {
  /** The values that stand for it: the URL's at the time, and its own. */
  values: readonly (string | null)[];
  id: string;
  order: readonly string[];
}

export function toOpened(pairs: readonly Pair[], pair: Pair, value: string | null): Opened {
  return { values: [value, encodeKey(pair.key, keysOf(pairs))], id: pair.id, order: idsOf(pairs) };
}

const keysOf = (pairs: readonly Pair[]): TabKey[] => pairs.map(({ key }) => key);

export function readValue({ param, part }: UrlField, url: string): string | null {
  return readParam(splitUrl(url)[part], param);
}

export function findNamed(pairs: readonly Pair[], value: string | null): Pair | undefined {
  const key = decodeKey(value, keysOf(pairs));
  return pairs.find((pair) => pair.key === key && !pair.disabled);
}

/** The tab that stands for one which the URL still names, but which has gone or been disabled. */
export function findHeir(
  pairs: readonly Pair[],
  value: string | null,
  last: Opened | undefined,
): Pair | undefined {
  // The URL may have caught up with an earlier heir, which has gone too.
  return last?.values.includes(value) ? findSurvivor(last.order, last.id, pairs) : undefined;
}

/** `defaultKey` may be a parameter that a server has read, and so name anything. */
export function findDefault(
  pairs: readonly Pair[],
  defaultKey: TabKey | undefined,
): TabKey | undefined {
  const given =
    defaultKey === undefined
      ? undefined
      : (pairs.find(({ key, disabled }) => key === defaultKey && !disabled) ??
        findNamed(pairs, `${defaultKey}`));
  return (given ?? findBest(pairs) ?? pairs[0])?.key ?? defaultKey;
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
