import { useSyncExternalStore } from 'react';
import type { ChangeDetails } from '../types/props.js';
import type { TabKey } from '../types/entries.js';
import { decodeKey, encodeKey, readParam, writeParam } from './linkFormat.js';

interface UrlKeyOptions<Key> {
  /** The parameter's name. The default is `tab`. */
  param?: string | undefined;
  /** Where the parameter lives. The default is `query`. */
  in?: 'query' | 'hash' | undefined;
  /** Whether a choice adds a history entry (`push`, the default) or rewrites the current one. */
  history?: 'push' | 'replace' | undefined;
  /** For a URL that names no known key, and on a server. The default is the first key. */
  defaultKey?: Key | undefined;
}

interface UrlKey<Keys extends readonly TabKey[]> {
  activeKey: Keys extends readonly [TabKey, ...TabKey[]] ? Keys[number] : Keys[number] | undefined;
  onChange: (key: Keys[number], details?: Pick<ChangeDetails, 'reason'>) => void;
}

/** `pushState` fires no event of its own. */
const listeners = /* @__PURE__ */ new Set<() => void>();

function subscribe(notify: () => void): () => void {
  // A router's own navigations. Later, because some navigate from inside a React commit.
  const { navigation } = window as { navigation?: EventTarget };
  const notifyLater = (): void => queueMicrotask(notify);

  listeners.add(notify);
  addEventListener('popstate', notify);
  addEventListener('hashchange', notify);
  navigation?.addEventListener('currententrychange', notifyLater);
  return () => {
    listeners.delete(notify);
    removeEventListener('popstate', notify);
    removeEventListener('hashchange', notify);
    navigation?.removeEventListener('currententrychange', notifyLater);
  };
}

/**
 * Keeps the selected tab in the URL, and follows Back and Forward.
 *
 * @example
 * const sections = ['profile', 'billing'] as const;
 * <TabsPanels tabs={sections} panels={[<Profile />, <Billing />]} {...useUrlKey(sections)} />
 */
export function useUrlKey<const Keys extends readonly TabKey[]>(
  keys: Keys,
  options?: UrlKeyOptions<NoInfer<Keys[number]>>,
): UrlKey<Keys>;
export function useUrlKey(
  keys: readonly TabKey[],
  options: UrlKeyOptions<TabKey> = {},
): UrlKey<readonly TabKey[]> {
  const { param = 'tab', defaultKey = keys[0] } = options;
  const part = options.in === 'hash' ? 'hash' : 'search';
  const value = useSyncExternalStore(
    subscribe,
    () => readParam(location[part], param),
    () => null,
  );

  return {
    activeKey: decodeKey(value, keys) ?? defaultKey,
    onChange(key, details) {
      const url = new URL(location.href);
      url[part] = writeParam(url[part], param, encodeKey(key, keys));
      // Back should undo only what the user chose.
      const chosen = !details || details.reason === 'pointer' || details.reason === 'keyboard';
      const push = chosen && options.history !== 'replace' && url.href !== location.href;
      history[push ? 'pushState' : 'replaceState'](history.state, '', url);
      for (const notify of listeners) notify();
    },
  };
}
