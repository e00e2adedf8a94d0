/* oxlint-disable react/refs -- what was last committed is an input of the next render */
import {
  startTransition,
  useEffect,
  useInsertionEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { readKeyList } from '../../model/keyList.js';
import type { Pair } from '../../model/toPairs.js';
import { subscribeToNothing } from '../../state/subscribeToNothing.js';
import { unprompted } from '../../state/scriptedChanges.js';
import type { TabKey } from '../../types/entries.js';
import type { KeyList, PlainKey, ListedKey } from '../../types/keyList.js';
import type { Reason } from '../../types/props.js';
import type { EntriesUrlKey, RawParameter, UrlKey, UrlKeyOptions } from '../../types/urlKey.js';
import { subscribeToUrl, writeUrl } from './browserHistory.js';
import { findDefault, findHeir, findNamed, readValue, toOpened, urlFor } from './urlTab.js';
import type { Opened, UrlField } from './urlTab.js';

/** A change of the URL's tab, from when it is asked for until the URL has changed. */
interface Navigation {
  key: TabKey;
  /** The URL's value when it was asked for. Once that changes, it is over, done or not. */
  from: string | null;
  /** Back should undo only what the user chose. */
  replace: boolean;
  keepsAnchor: boolean;
  /** How many times the browser has refused it. */
  refusals: number;
  /** The router's promise has settled. If the URL is still the same, it was blocked. */
  isSettled?: boolean;
}

/** A navigation that is put off. Its tab shows ahead of the URL, whose own tab is `over`. */
interface Held {
  navigation: Navigation;
  over: TabKey | undefined;
}

/** Milliseconds until a held tab is written: longer than the gap between a key's repeats. */
const HOLD = 250;
/** Enough to outlast a browser's limit on changes. A sandboxed page refuses for ever. */
const MOST_REFUSALS = 160;

/**
 * Keeps the selected tab in the URL, and follows Back and Forward. It takes keys, or the same
 * `tabs` or `pairs` as the set.
 *
 * @example
 * const sections = ['profile', 'billing'] as const;
 * <TabsPanels tabs={sections} panels={[<Profile />, <Billing />]} {...useUrlKey(sections)} />
 *
 * const location = useLocation();
 * const router = { url: createPath(location), state: location.state, navigate: useNavigate() };
 * useUrlKey(sections, { router });
 */
export function useUrlKey<const Keys extends readonly TabKey[], State = never>(
  keys: Keys,
  options?: UrlKeyOptions<NoInfer<Keys[number]>, State>,
): UrlKey<
  Keys[number],
  Keys extends readonly [TabKey, ...TabKey[]] ? PlainKey<Keys> : Keys[number] | undefined
>;
export function useUrlKey<
  const List extends KeyList,
  Default extends RawParameter | null | undefined,
  State = never,
>(
  entries: List,
  // A parameter that a request may repeat, as Next.js types it.
  options: UrlKeyOptions<RawParameter, State> & {
    defaultKey: string[] extends Default ? Default : never;
  },
): EntriesUrlKey<List>;
export function useUrlKey<
  const List extends KeyList,
  Default extends TabKey = never,
  State = never,
>(
  entries: List,
  // Any string may come from a request, but a literal that names no tab is a slip.
  options?: UrlKeyOptions<string extends Default ? Default : NoInfer<ListedKey<List>>, State>,
): EntriesUrlKey<List>;
export function useUrlKey(
  list: KeyList,
  options: UrlKeyOptions<TabKey | RawParameter, unknown> = {},
): UrlKey<TabKey> {
  const { param = 'tab', router } = options;
  // The hook cannot hear from a wrapper's `<Tab>`, so it believes the wrapper's `disabled` until the
  // set selects that tab, which shows that it is enabled.
  const [provenEnabled, setProvenEnabled] = useState<readonly TabKey[]>([]);
  const pairs = readKeyList(list).map((pair) =>
    pair.presumedDisabled && !provenEnabled.includes(pair.key) ? { ...pair, disabled: true } : pair,
  );
  const field: UrlField = { param, part: options.in === 'hash' ? 'hash' : 'search', pairs };
  const getUrl = (): string => router?.url ?? location.href;
  const opened = useRef<Opened>(undefined);
  const underWay = useRef<Navigation>(undefined);

  /** In place of a tab that has gone: the one being navigated to, else a neighbour. */
  function findStandIn(value: string | null): Pair | undefined {
    const heir = findHeir(pairs, value, opened.current);
    const navigation = underWay.current;
    const isGone = heir?.id !== opened.current?.id;
    if (!isGone || !opened.current?.values.includes(value) || navigation?.from !== value)
      return heir;
    return pairs.find(({ key, disabled }) => key === navigation.key && !disabled) ?? heir;
  }

  function keyAt(url: string): TabKey | undefined {
    const value = readValue(field, url);
    const pair = findNamed(pairs, value) ?? findStandIn(value);
    return pair?.key ?? findDefault(pairs, [options.defaultKey].flat()[0] ?? undefined);
  }

  // The key and not the URL, so that hydration renders nothing again unless the tab differs.
  const urlKey = useSyncExternalStore(
    router ? subscribeToNothing : subscribeToUrl,
    () => keyAt(getUrl()),
    () => keyAt(router?.url ?? ''),
  );
  const [held, setHeld] = useState<Held>();
  if (held && (held.over !== urlKey || !pairs.some(({ key }) => key === held.navigation.key))) {
    setHeld(undefined);
  }

  /** The one writer of the URL. */
  function navigate(navigation: Navigation): void {
    underWay.current = navigation;
    const url = urlFor(field, getUrl(), navigation.key, navigation.keepsAnchor);
    const replace = navigation.replace || url === getUrl();
    if (!router) {
      const refused = { ...navigation, refusals: navigation.refusals + 1 };
      return setHeld(writeUrl(url, replace) ? undefined : { navigation: refused, over: urlKey });
    }

    // A router renders when it is ready, or never, if it is blocked.
    const state = router.state === undefined ? {} : { state: router.state };
    const result = router.navigate(url, { replace, ...state, preventScrollReset: true });
    void Promise.resolve(result).finally(() => {
      navigation.isSettled = result instanceof Promise;
      if (held) startTransition(() => setHeld((now) => (now === held ? undefined : now)));
    });
  }

  function plan(key: TabKey, reason: Reason, isChosen: boolean): Navigation {
    const replace = !isChosen || options.history === 'replace';
    const from = readValue(field, getUrl());
    return { key, from, replace, keepsAnchor: reason === 'find', refusals: 0 };
  }

  const navigateLatest = useRef(navigate);
  useInsertionEffect(() => {
    navigateLatest.current = navigate;
  });

  useEffect(() => {
    if (!held || held.navigation.refusals > MOST_REFUSALS) return undefined;
    const timer = setTimeout(() => navigateLatest.current(held.navigation), HOLD);
    return () => clearTimeout(timer);
  }, [held]);

  useEffect(() => {
    const value = readValue(field, getUrl());
    if (underWay.current?.from !== value) underWay.current = undefined;
    const named = findNamed(pairs, value);
    const pair = named ?? findStandIn(value);
    const isOnItsWay = underWay.current?.key === pair?.key && !underWay.current?.isSettled;
    if (!named && pair && pair.id !== opened.current?.id && !isOnItsWay) {
      navigate(plan(pair.key, 'fallback', false));
    }
    if (pair) opened.current = toOpened(pairs, pair, value);
    else if (pairs.length) opened.current = undefined;
  });

  return {
    activeKey: held ? held.navigation.key : urlKey,
    onChange(key, details = { reason: 'pointer' }) {
      const { reason } = details;
      const isChosen = (reason === 'pointer' || reason === 'keyboard') && !unprompted.has(details);
      if (pairs.some((pair) => pair.key === key && pair.presumedDisabled && pair.disabled)) {
        setProvenEnabled((keys) => [...keys, key]);
      }
      const navigation = plan(key, reason, isChosen);
      // A key that is held down would use up the changes of URL that a browser allows.
      if ((window.event as KeyboardEvent | undefined)?.repeat)
        setHeld({ navigation, over: urlKey });
      else navigate(navigation);
    },
  };
}
