import type { HTMLAttributes, ReactNode, Ref } from 'react';
import type { Lifetime, TabKey } from './entries.js';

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
  reason: 'pointer' | 'keyboard' | 'fallback' | 'find' | 'invalid';
  previousKey: Key;
}

export interface SetOptions<Key = TabKey, Requested = Key> {
  /** The selected tab, when the parent controls it. */
  activeKey?: Requested | undefined;
  /** The tab selected at first. The default is the first enabled tab. */
  defaultActiveKey?: Requested | undefined;
  /** Called once per change of tab. */
  onChange?: ((key: Key, details: ChangeDetails<Key>) => void) | undefined;
  /** Asked before a change by pointer or keyboard. `false` keeps the current tab. */
  beforeChange?: ((next: Key, current: Key) => boolean | PromiseLike<boolean>) | undefined;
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
}

/** The props that every form of the set shares. Other `div` props go to the root. */
export interface SetProps<Key = TabKey, Requested = Key>
  extends SetOptions<Key, Requested>, Omit<HTMLAttributes<HTMLDivElement>, 'onChange'> {
  /** The layout: any markup that holds `<TabList />` and `<PanelList />`. */
  children?: ReactNode;
  ref?: Ref<HTMLDivElement> | undefined;
}

/** The props of `TabList` and `PanelList`. The set supplies the children. */
export type ListProps = Omit<HTMLAttributes<HTMLDivElement>, 'children'>;
