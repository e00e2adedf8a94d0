import { Children } from 'react';
import type { ReactNode } from 'react';
import type { Lifetime, PairOptions, TabKey } from '../types/entries.js';

/** A tab and its panel, whichever way they were written. */
export interface Pair {
  /** The pair's identity, and the id of its tab in the DOM. */
  id: string;
  panelId: string;
  key: TabKey;
  tab: ReactNode;
  panel: ReactNode;
  disabled: boolean;
  closable: boolean;
  lifetime: Lifetime | undefined;
}

/** What may be read off a tab's element. */
interface ElementFields {
  key?: string | null;
  props?: { disabled?: unknown };
}

/** A server component may send an element inside a lazy node, which `Children` opens. */
export function readElement(tab: ReactNode): ElementFields | undefined {
  let element: unknown;
  if (typeof tab === 'object')
    Children.forEach(tab, (child) => {
      element = child;
    });
  return element as ElementFields | undefined;
}

function toOptions(entry: {}): Partial<Omit<PairOptions, 'tab'>> & { tab?: unknown } {
  if (Array.isArray(entry)) return { tab: entry[0], panel: entry[1] };
  if (typeof entry !== 'object') return { key: entry as TabKey, tab: entry };
  // Unlike isValidElement, this also knows the lazy nodes that server components send.
  return '$$typeof' in entry ? { tab: entry } : entry;
}

/** One-to-one, and safe in an id or a list of ids for any string. */
function escapeId(name: TabKey): string {
  return `${name}`.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0)}_`);
}

/** Reads `pairs`, or `tabs` and `panels`. Bad input is repaired, never thrown. */
export function toPairs(
  idPrefix: string,
  entries: ArrayLike<unknown> | undefined,
  panels?: ArrayLike<ReactNode>,
): Pair[] {
  const pairs: Pair[] = [];
  const ids = new Set<string>();

  for (let position = 0; entries && position < entries.length; position++) {
    const entry = entries[position];
    if (entry == null || typeof entry === 'boolean') continue;

    const options = toOptions(entry);
    const key = options.key ?? position;
    const tab = (options.tab ?? key) as ReactNode;
    const element = readElement(tab);
    const name = options.key ?? element?.key ?? position;
    const kind = name !== key ? 'e' : typeof key === 'string' ? 's' : 'n';

    let id = idPrefix + kind + escapeId(name);
    if (ids.has(id)) id += `-${position}`;
    ids.add(id);

    pairs.push({
      id,
      panelId: `${id}-panel`,
      key,
      tab,
      panel: panels ? panels[position] : options.panel,
      disabled: !!(options.disabled || element?.props?.disabled),
      closable: options.closable !== false,
      lifetime: options.lifetime,
    });
  }
  return pairs;
}
