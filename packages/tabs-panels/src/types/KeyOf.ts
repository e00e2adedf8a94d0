import type { ReactElement } from 'react';
import type { Skipped, TabKey } from './entries.js';

export type IsAny<T> = false extends true & T ? true : false;

export type Position<Index> = Index extends `${infer N extends number}` ? N : number;

/**
 * Whether an entry's `key` is optional, so that its position may be its key. The test is an
 * intersection, which resolves even when the key is a type parameter. Without `strictNullChecks` every
 * type holds `undefined`, so the first branch looks for the `?` instead.
 */
type MayLackKey<Entry, Key> = undefined extends TabKey
  ? Entry extends { key: unknown }
    ? false
    : true
  : [Key & undefined] extends [never]
    ? false
    : true;

type OwnKey<Entry, Key, At> =
  IsAny<Key> extends true
    ? TabKey
    : (Key & TabKey) | (MayLackKey<Entry, Key> extends true ? At : never);

/** The keys that one entry can have at position `At`. */
export type EntryKey<Entry, At> = unknown extends Entry
  ? TabKey
  : Entry extends Skipped | 0
    ? never
    : Entry extends string
      ? Entry
      : Entry extends ReactElement
        ? At
        : 'key' extends keyof Entry
          ? OwnKey<Entry, Entry['key'], At>
          : At;

/**
 * The keys of a list of `tabs` or `pairs`.
 *
 * @example
 * const tabs = ['profile', { key: 'billing', label: 'Billing' }] as const;
 * const [key, setKey] = useState<KeyOf<typeof tabs>>('profile'); // 'profile' | 'billing'
 *
 * KeyOf<[ReactElement, false, ReactElement]>; // 0 | 2
 * KeyOf<[string, ReactNode][]>; // number
 */
export type KeyOf<Entries extends readonly unknown[]> = Entries extends unknown
  ? number extends Entries['length']
    ? EntryKey<Entries[number], number>
    : { [I in keyof Entries]-?: EntryKey<Entries[I], Position<I>> }[number]
  : never;
