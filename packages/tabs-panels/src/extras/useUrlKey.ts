/* oxlint-disable react/refs -- what was last committed is an input of the next render */
import {
  startTransition,
  useEffect,
  useInsertionEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { readKeyList } from '../model/keyList.js';
import type { TabKey } from '../types/entries.js';
import type { KeyList, PlainKey, ListedKey } from '../types/keyList.js';
import type { Reason } from '../types/props.js';
import type { EntriesUrlKey, RawParameter, UrlKey, UrlKeyOptions } from '../types/urlKey.js';
import { subscribeToUrl, writeUrl } from './browserHistory.js';
import { findDefault, findHeir, findNamed, readValue, urlFor } from './urlTab.js';
import type { Named, UrlField } from './urlTab.js';

/** A tab that shows ahead of the URL. */
interface Held {
  key: TabKey;
  reason: Reason;
  /** The URL's tab at the time. If that changes, the user has gone elsewhere. */
  over: TabKey | undefined;
  /** How many times the browser has refused to write it. */
  refusals: number;
}

/** Milliseconds until a held tab is written: longer than the gap between a key's repeats. */
const HOLD = 250;
/** Enough to outlast a browser's limit on changes. A sandboxed page refuses for ever. */
const MOST_REFUSALS = 160;

const subscribeToNothing = (): (() => void) => () => {};

/**
 * Keeps the selected tab in the URL, and follows Back and Forward. It takes keys, or the same
 * `tabs` or `pairs` as the set.
 *
 * @example
 * const sections = ['profile', 'billing'] as const;
 * <TabsPanels tabs={sections} panels={[<Profile />, <Billing />]} {...useUrlKey(sections)} />
 *
 * useUrlKey(sections, { router: { url: createPath(useLocation()), navigate: useNavigate() } });
 */
export function useUrlKey<const Keys extends readonly TabKey[]>(
  keys: Keys,
  options?: UrlKeyOptions<NoInfer<Keys[number]>>,
): UrlKey<
  Keys[number],
  Keys extends readonly [TabKey, ...TabKey[]] ? PlainKey<Keys> : Keys[number] | undefined
>;
export function useUrlKey<
  const List extends KeyList,
  Default extends RawParameter | null | undefined,
>(
  entries: List,
  // A parameter that a request may repeat, as Next.js types it.
  options: UrlKeyOptions<RawParameter> & { defaultKey: string[] extends Default ? Default : never },
): EntriesUrlKey<List>;
export function useUrlKey<const List extends KeyList, Default extends TabKey = never>(
  entries: List,
  // Any string may come from a request, but a literal that names no tab is a slip.
  options?: UrlKeyOptions<string extends Default ? Default : NoInfer<ListedKey<List>>>,
): EntriesUrlKey<List>;
export function useUrlKey(
  list: KeyList,
  options: UrlKeyOptions<TabKey | readonly string[]> = {},
): UrlKey<TabKey> {
  const { param = 'tab', router } = options;
  const pairs = readKeyList(list);
  const field: UrlField = { param, part: options.in === 'hash' ? 'hash' : 'search', pairs };
  const getUrl = (): string => router?.url ?? location.href;
  const last = useRef<Named>(undefined);

  function keyAt(url: string): TabKey | undefined {
    const value = readValue(field, url);
    const pair = findNamed(pairs, value) ?? findHeir(pairs, value, last.current);
    return pair?.key ?? findDefault(pairs, [options.defaultKey].flat()[0] ?? undefined);
  }

  // The key and not the URL, so that hydration renders nothing again unless the tab differs.
  const urlKey = useSyncExternalStore(
    router ? subscribeToNothing : subscribeToUrl,
    () => keyAt(getUrl()),
    () => keyAt(router?.url ?? ''),
  );
  const [held, setHeld] = useState<Held>();
  if (held && (held.over !== urlKey || !pairs.some(({ key }) => key === held.key))) {
    setHeld(undefined);
  }

  function write(key: TabKey, reason: Reason, refusals = 0): void {
    const url = urlFor(field, getUrl(), key, reason === 'find');
    // Back should undo only what the user chose.
    const isChosen = reason === 'pointer' || reason === 'keyboard';
    const replace = !isChosen || options.history === 'replace' || url === getUrl();
    if (!router) {
      const isWritten = writeUrl(url, replace);
      return setHeld(isWritten ? undefined : { key, reason, over: urlKey, refusals: refusals + 1 });
    }

    // A router renders when it is ready, or never, if it is blocked.
    void Promise.resolve(router.navigate(url, { replace })).finally(() => {
      if (held) startTransition(() => setHeld((now) => (now === held ? undefined : now)));
    });
  }

  const writeLatest = useRef(write);
  useInsertionEffect(() => {
    writeLatest.current = write;
  });

  useEffect(() => {
    if (!held || held.refusals > MOST_REFUSALS) return undefined;
    const timer = setTimeout(() => writeLatest.current(held.key, held.reason, held.refusals), HOLD);
    return () => clearTimeout(timer);
  }, [held]);

  useEffect(() => {
    const value = readValue(field, getUrl());
    const named = findNamed(pairs, value);
    const pair = named ?? findHeir(pairs, value, last.current);
    if (!named && pair && pair.id !== last.current?.pair.id) write(pair.key, 'fallback');
    if (pair) last.current = { value, pair, pairs };
    else if (pairs.length) last.current = undefined;
  });

  return {
    activeKey: held ? held.key : urlKey,
    onChange(key, { reason } = { reason: 'pointer' }) {
      // A key that is held down would use up the changes of URL that a browser allows.
      if ((window.event as KeyboardEvent | undefined)?.repeat) {
        setHeld({ key, reason, over: urlKey, refusals: 0 });
      } else write(key, reason);
    },
  };
}
