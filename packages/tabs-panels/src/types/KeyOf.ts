import type { ReactElement } from 'react';
import type { Skipped, TabKey } from './entries.js';

export type IsAny<T> = false extends true & T ? true : false;

export type Position<Index> = Index extends `${infer N extends number}` ? N : number;

/**
 * `key?: 'a'` names its tab only sometimes; otherwise the position does. Intersections, unlike
 * tests of `Key` itself, also resolve when `Key` is a type parameter.
 */
type OwnKey<Key, At> =
  IsAny<Key> extends true
    ? TabKey
    : (Key & TabKey) | ([Key & undefined] extends [never] ? never : At);

/** The keys that one entry can have at position `At`. */
export type EntryKey<Entry, At> = unknown extends Entry
  ? TabKey
  : Entry extends Skipped
    ? never
    : Entry extends string
      ? Entry
      : Entry extends ReactElement
        ? At
        : 'key' extends keyof Entry
          ? OwnKey<Entry['key'], At>
          : At;

/**
 * The keys of a list of `tabs` or `pairs`.
 *
 * @example
 * KeyOf<['a', { key: 'b'; tab: 'B' }]>; // 'a' | 'b'
 * KeyOf<[ReactElement, false, ReactElement]>; // 0 | 2
 * KeyOf<[string, ReactNode][]>; // number
 */
export type KeyOf<Entries extends readonly unknown[]> = Entries extends unknown
  ? number extends Entries['length']
    ? EntryKey<Entries[number], number>
    : { [I in keyof Entries]-?: EntryKey<Entries[I], Position<I>> }[number]
  : never;
