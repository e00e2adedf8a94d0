// Each check yields the list itself, or a sentence that the compiler then prints as the type it
// expected. An intersection such as `T & Check<T>` would break generic wrappers.
import type { ReactElement, ReactNode } from 'react';
import type { HasFixedLength } from '../tuples/HasFixedLength.js';
import type { DuplicateKey } from './DuplicateKey.js';
import type {
  Lifetime,
  PairEntry,
  PairOptions,
  Skipped,
  TabEntry,
  TabKey,
  TabOptions,
} from './entries.js';
import type { IsAny, KeyOf } from './KeyOf.js';

type List = readonly unknown[];

/**
 * Accepts any list while still suggesting `Entry`. A list that failed its constraint would be
 * forgotten by the compiler, and the checks would have nothing to explain.
 */
export type Draft<Entry> = readonly (Entry | {} | null | undefined)[];

type IfNone<Mistake, Otherwise> = [Mistake] extends [never] ? Otherwise : Mistake;

type OptionMistake<Entry, Options> = IfNone<
  `Unknown option '${Exclude<keyof Entry, keyof Options | symbol>}'.`,
  [Entry[keyof Entry & 'lifetime']] extends [Lifetime | undefined]
    ? never
    : "A lifetime is 'visited', 'active', 'always' or 'paused'."
>;

type TabMistake<Entry> = unknown extends Entry
  ? never
  : Entry extends string | ReactElement | Skipped
    ? never
    : Entry extends List
      ? 'A tab cannot be an array. For [tab, panel] pairs, use TabPairs.'
      : Entry extends number | true | Function
        ? 'A tab is a string, an element or { tab }. Only false, null and undefined are skipped.'
        : IfNone<
            OptionMistake<Entry, TabOptions>,
            Entry extends { tab: unknown } ? never : "An entry is missing its 'tab'."
          >;

type PairMistake<Entry> = unknown extends Entry
  ? never
  : Entry extends Skipped
    ? never
    : Entry extends List
      ? Entry extends readonly [unknown, unknown]
        ? never
        : 'A pair has exactly two parts: [tab, panel].'
      : Entry extends string | number | true | ReactElement
        ? 'A pair is { tab, panel } or [tab, panel].'
        : IfNone<
            OptionMistake<Entry, PairOptions>,
            Entry extends { tab: unknown }
              ? Entry extends { panel: unknown }
                ? never
                : "A pair is missing its 'panel'."
              : "A pair is missing its 'tab'."
          >;

type DuplicateMistake<Entries> = `Two tabs have the key ${DuplicateKey<Entries> & string}.`;

type UnknownLength<Prop extends string> =
  `The number of ${Prop} is not fixed. Use TabPairs, with zip for two lists, or mapTuple on a tuple.`;

/** Only `never` refuses `any`. This reduces to it, and the compiler quotes the reason. */
type Refuse<Reason extends string> = Record<Reason, 0> & Record<Reason, 1>;

type Count<N extends number, Noun extends string> = `${N} ${Noun}${N extends 1 ? '' : 's'}`;

/**
 * A value of the wrong type is left to the compiler, which points at the very property.
 * Keep this shallow: `const` inference looks only four conditions deep for `Entries`.
 */
type Checked<Entries extends List, Entry, Mistake> = [Mistake] extends [never]
  ? [Entries[number]] extends [Entry]
    ? Entries
    : readonly Entry[]
  : Mistake;

/** A list that only matches `Draft` is one that the compiler has not inferred yet. */
type EntryMistake<Entries extends List, Entry, Mistake> = {} extends Entries[number]
  ? readonly Entry[]
  : IfNone<Mistake, DuplicateMistake<Entries>>;

type CountMistake<Tabs extends number, Panels extends number> = Panels extends Tabs
  ? never
  : `${Count<Tabs, 'tab'>} but ${Count<Panels, 'panel'>}. Give each tab one panel.`;

/** Tabs of any number, for the forms that have no list of panels to match. */
export type CheckedEntries<Tabs extends List> = Checked<
  Tabs,
  TabEntry,
  EntryMistake<Tabs, TabEntry, TabMistake<Tabs[number]>>
>;

export type CheckedTabs<Tabs extends List> =
  IsAny<Tabs> extends true
    ? Refuse<'tabs is any: use TabPairs'>
    : HasFixedLength<Tabs> extends true
      ? CheckedEntries<Tabs>
      : UnknownLength<'tabs'>;

export type CheckedPanels<Tabs extends List, Panels extends List> =
  IsAny<Panels> extends true
    ? Refuse<'panels is any: use TabPairs'>
    : Checked<
        Panels,
        ReactNode,
        HasFixedLength<Tabs> extends false
          ? never // The mistake is in `tabs`, and is reported there alone.
          : HasFixedLength<Panels> extends true
            ? CountMistake<Tabs['length'], Panels['length']>
            : UnknownLength<'panels'>
      >;

export type CheckedPairs<Pairs extends List> = Checked<
  Pairs,
  PairEntry,
  EntryMistake<Pairs, PairEntry, PairMistake<Pairs[number]>>
>;

/** What `activeKey` may be. `memo` and `createElement` leave a `Draft`, whose keys nobody knows. */
export type CheckedKey<Entries extends List> =
  IsAny<Entries[number]> extends true
    ? TabKey
    : {} extends Entries[number]
      ? 'memo and createElement forget the keys. Give them TabPairs<typeof pairs>.'
      : KeyOf<Entries>;
