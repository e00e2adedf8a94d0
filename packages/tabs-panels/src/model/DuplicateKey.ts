import type { IsUnion } from '../tuples/HasFixedLength.js';
import type { Skipped, TabKey } from './entries.js';
import type { EntryKey, Position } from './KeyOf.js';

type Indexes<Entries> = Extract<keyof Entries, `${number}`>;

/** Quoting keeps `1` and `'1'` apart. `string`, `number` and patterns name no one key. */
type Printed<Key> = Key extends TabKey
  ? {} extends Record<Key, true>
    ? never
    : Key extends string
      ? `'${Key}'`
      : `${Key}`
  : never;

type KeyAt<Entries, I extends keyof Entries> = EntryKey<Entries[I], Position<I>>;

/** From each key to the indexes that may have it. One pass, so the cost stays linear. */
type Owners<Entries> = { [I in Indexes<Entries> as Printed<KeyAt<Entries, I>>]: I };

/** The key of an entry that is never skipped and always has the same key. */
type CertainKey<Entry, Key> = [Extract<Entry, Skipped>] extends [never]
  ? IsUnion<Key> extends false
    ? Printed<Key>
    : never
  : never;

type CertainKeys<Entries> = {
  [I in Indexes<Entries>]: CertainKey<Entries[I], KeyAt<Entries, I>>;
}[Indexes<Entries>];

type SharedAmong<Keys, Table> = Keys extends keyof Table
  ? IsUnion<Table[Keys]> extends false
    ? never
    : Keys
  : never;

/**
 * The keys that one entry is certain to have and another may have too, printed for a message.
 *
 * @example
 * DuplicateKey<['a', 'a' | false]>; // "'a'"
 * DuplicateKey<['a' | false, 'a' | false]>; // never: the conditions may exclude each other
 * DuplicateKey<[string, string]>; // never: unknown until run time
 */
export type DuplicateKey<Entries> = Entries extends unknown
  ? SharedAmong<CertainKeys<Entries>, Owners<Entries>>
  : never;
