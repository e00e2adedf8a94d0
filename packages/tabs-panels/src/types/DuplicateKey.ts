import type { IsUnion } from '../tuples/HasFixedLength.js';
import type { Skipped, TabKey } from './entries.js';
import type { EntryKey, Position } from './KeyOf.js';

type Indexes<Entries> = Extract<keyof Entries, `${number}`>;

/** A key as an error prints it, with quotes to tell `'1'` from `1`. A wide type such as `string` is `never`. */
type Printed<Key> = Key extends TabKey
  ? {} extends Record<Key, true>
    ? never
    : Key extends string
      ? `'${Key}'`
      : `${Key}`
  : never;

type PossibleKeys<Entries> = { [I in keyof Entries]: Printed<EntryKey<Entries[I], Position<I>>> };

/** The key of an entry that is never skipped and always has the same key. */
type CertainKey<Entry, Key> = [Extract<Entry, Skipped>] extends [never]
  ? IsUnion<Key> extends false
    ? Printed<Key>
    : never
  : never;

type CertainKeys<Entries> = {
  [I in keyof Entries]: CertainKey<Entries[I], EntryKey<Entries[I], Position<I>>>;
};

/** Maps each key to the indexes that may have it. Comparing entries in pairs would be quadratic. */
type IndexesByKey<Keys> = { [I in Indexes<Keys> as Keys[I] & string]: I };

type KeysWithManyIndexes<Table> = {
  [Key in keyof Table]: IsUnion<Table[Key]> extends false ? never : Key;
}[keyof Table];

type AtIndexes<Keys> = [Indexes<Keys>] extends [never] ? never : Keys[Indexes<Keys>];

/**
 * The keys that one entry is certain to have and another may have too, printed for a message.
 *
 * @example
 * DuplicateKey<['a', 'a' | false]>; // "'a'"
 * DuplicateKey<['a' | false, 'a' | false]>; // never: the conditions may exclude each other
 * DuplicateKey<[string, string]>; // never: unknown until run time
 */
export type DuplicateKey<Entries> = Entries extends unknown
  ? KeysWithManyIndexes<IndexesByKey<PossibleKeys<Entries>>> & AtIndexes<CertainKeys<Entries>>
  : never;
