import type { ReactElement, ReactNode } from 'react';

/** What names a tab. `1` and `'1'` are different keys. */
export type TabKey = string | number;

/**
 * When a panel's content is mounted.
 *
 * - `visited`: from its first visit on.
 * - `active`: only while its tab is selected.
 * - `always`: from the start.
 * - `paused`: as `visited`, with effects stopped while hidden (React 19.2 and later).
 */
export type Lifetime = 'visited' | 'active' | 'always' | 'paused';

/** The literals keep a key narrow inside `cond && { key: 'a' }`, where `const` does not reach. */
type NarrowKey = (string & {}) | '' | (number & {}) | 0;

/** Text, which gets a `<Tab>` for free, or an element that renders a `<Tab>`. */
type TabContent = string | number | ReactElement;

/** Skips a tab and its panel without shifting any position. */
export type Skipped = false | null | undefined;

export interface TabOptions {
  /** Names the tab in `activeKey` and `onChange`. The default is its position. */
  key?: NarrowKey | undefined;
  /** Text, or an element that renders a `<Tab>`. */
  tab: TabContent;
  /** The tab cannot be chosen, and arrow keys pass over it. */
  disabled?: boolean | undefined;
  /** `false` exempts this tab from `onClose`. */
  closable?: boolean | undefined;
  /** Overrides the set's `lifetime` for this tab's panel. */
  lifetime?: Lifetime | undefined;
}

export interface PairOptions extends TabOptions {
  /** What the tab shows. */
  panel: ReactNode;
}

/**
 * One item of `tabs`.
 *
 * @example
 * const tabs = ['Profile', isAdmin && { key: 'admin', tab: 'Admin' }] as const satisfies TabEntry[];
 */
export type TabEntry = (string & {}) | '' | ReactElement | TabOptions | Skipped;

/**
 * One item of `pairs`.
 *
 * @example
 * const pairs: PairEntry[] = [{ key: 'a', tab: 'Profile', panel: <Profile /> }, ['Help', <Help />]];
 */
export type PairEntry = PairOptions | readonly [tab: TabContent, panel: ReactNode] | Skipped;
