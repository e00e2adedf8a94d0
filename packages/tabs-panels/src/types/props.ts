import type { HTMLAttributes, ReactNode, Ref } from 'react';
import type { Lifetime, PartOptions, TabKey } from './entries.js';

export type Reason = 'pointer' | 'keyboard' | 'fallback' | 'find' | 'invalid';

/**
 * The second argument of `onChange`.
 *
 * @example
 * const track = (key: string, { reason }: ChangeDetails<string>) => analytics.send(key, reason);
 */
export interface ChangeDetails<Key = TabKey> {
  /**
   * `fallback`: the selected tab was removed. `find`: the browser found text or an anchor in the
   * panel. `invalid`: a form's first invalid field is in the panel.
   */
  reason: Reason;
  previousKey: Key;
}

/** `undefined` for a set that may have nothing selected. */
export type NoKey<AutoSelect> = AutoSelect extends false ? undefined : never;

/** The props that every form of the set shares. Other `div` props go to the root. */
export interface SetProps<Key, AutoSelect, Requested = Key, Answer = boolean>
  extends PartOptions, Omit<HTMLAttributes<HTMLDivElement>, 'onChange'> {
  /** The selected tab, when the parent controls it. */
  activeKey?: Requested | undefined;
  /** The tab selected at first. The default is the first enabled tab. */
  defaultActiveKey?: Requested | undefined;
  /** With `false`, a missing or unknown key selects nothing. The default is `true`. */
  autoSelect?: AutoSelect | undefined;
  /** Called once per change of tab. */
  onChange?: ((key: Key, details: ChangeDetails<Key | NoKey<AutoSelect>>) => void) | undefined;
  /** Asked before a change by pointer, keyboard or `useTabs`. `false` keeps the current tab. */
  beforeChange?:
    ((next: Key, current: Key | NoKey<AutoSelect>) => Answer | PromiseLike<Answer>) | undefined;
  /** Makes tabs closable, except those with `closable: false`. The app removes the entry. */
  onClose?: ((key: Key) => void) | undefined;
  /** Whether arrow keys select (`automatic`, the default) or only move focus. */
  activation?: 'automatic' | 'manual' | undefined;
  /** Decides the arrow keys, and the stylesheet's layout. The default is `horizontal`. */
  orientation?: 'horizontal' | 'vertical' | undefined;
  /** Whether arrow keys wrap at the ends. The default is `true`. */
  loop?: boolean | undefined;
  /** When panels are mounted. The default is `visited`. */
  lifetime?: Lifetime | undefined;
  /** Mounts every panel, and lets the browser's search and `#anchor` links open its tab. */
  findInPage?: boolean | undefined;
  /** The root's id. Tabs and panels then have the ids `<id>-tab-<key>` and `<id>-panel-<key>`. */
  id?: string | undefined;
  /** The layout: any markup that holds `<TabList />` and `<PanelList />`. */
  children?: ReactNode;
  ref?: Ref<HTMLDivElement> | undefined;
}

/**
 * What the components take: `null` as a key and a guard that may say nothing, too. The exported
 * props types leave those out, because a wrapper reads them.
 *
 * `Kept` is a type parameter that nothing infers. It is `unknown` only when `memo`, `styled` or the
 * like has put constraints in the place of all of them, and then nobody knows the keys.
 */
export type AcceptedSetProps<Key, AutoSelect, Kept> = SetProps<
  NoInfer<Key>,
  unknown extends Kept ? true : AutoSelect,
  NoInfer<
    unknown extends Kept
      ? 'memo and createElement forget the keys. Give them TabPairs<typeof pairs>.'
      : Key | null
  >,
  boolean | void
>;

/** The shared props as the kit reads them. */
export type AnySetProps = AcceptedSetProps<TabKey, boolean, true>;

/** The props of `TabList` and `PanelList`. The set supplies the children. */
export type ListProps = Omit<HTMLAttributes<HTMLDivElement>, 'children'>;
