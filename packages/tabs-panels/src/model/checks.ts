// Each check yields the list itself, or a sentence that the compiler then prints as the type it
// expected. An intersection such as `T & Check<T>` would break generic wrappers.
import type { ReactElement, ReactNode } from 'react';
import type { HasFixedLength } from '../tuples/HasFixedLength.js';
import type { DuplicateKey } from './DuplicateKey.js';
import type { PairEntry, PairOptions, Skipped, TabEntry, TabOptions } from './entries.js';
import type { IsAny } from './KeyOf.js';

type List = readonly unknown[];

/**
 * Accepts any list while still suggesting `Entry`. A list that failed its constraint would be
 * forgotten by the compiler, and the checks would have nothing to explain.
 */
export type Draft<Entry> = readonly (Entry | {} | null | undefined)[];

type IfNone<Mistake, Otherwise> = [Mistake] extends [never] ? Otherwise : Mistake;

type UnknownOption<Entry, Options> =
  `Unknown option '${Exclude<keyof Entry, keyof Options | symbol>}'.`;

type TabMistake<Entry> = unknown extends Entry
  ? never
  : Entry extends string | ReactElement | Skipped
    ? never
    : Entry extends List
      ? 'A tab cannot be an array. For [tab, panel] pairs, use TabPairs.'
      : Entry extends object
        ? IfNone<
            UnknownOption<Entry, TabOptions>,
            'tab' extends keyof Entry ? never : "An entry is missing its 'tab'."
          >
        : 'A tab is a string, an element or { tab }. Only false, null and undefined are skipped.';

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
            UnknownOption<Entry, PairOptions>,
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

/** A value of the wrong type is left to the compiler, which points at the very property. */
type Holding<Entries extends List, Entry> = [Entries[number]] extends [Entry]
  ? Entries
  : readonly Entry[];

/** Tabs of any number, for the forms that have no list of panels to match. */
export type CheckedEntries<Tabs extends List> = {} extends Tabs[number]
  ? readonly TabEntry[]
  : IfNone<TabMistake<Tabs[number]>, IfNone<DuplicateMistake<Tabs>, Holding<Tabs, TabEntry>>>;

export type CheckedTabs<Tabs extends List> =
  IsAny<Tabs> extends true
    ? Refuse<'tabs is any: use TabPairs'>
    : HasFixedLength<Tabs> extends true
      ? CheckedEntries<Tabs>
      : UnknownLength<'tabs'>;

export type CheckedPanels<Tabs extends List, Panels extends List> =
  HasFixedLength<Tabs> extends false
    ? List // The mistake is in `tabs`, and is reported there alone.
    : IsAny<Panels> extends true
      ? Refuse<'panels is any: use TabPairs'>
      : HasFixedLength<Panels> extends false
        ? UnknownLength<'panels'>
        : Panels['length'] extends Tabs['length']
          ? Holding<Panels, ReactNode>
          : `${Count<Tabs['length'], 'tab'>} but ${Count<Panels['length'], 'panel'>}. Give each tab one panel.`;

export type CheckedPairs<Pairs extends List> = {} extends Pairs[number]
  ? readonly PairEntry[]
  : IfNone<PairMistake<Pairs[number]>, IfNone<DuplicateMistake<Pairs>, Holding<Pairs, PairEntry>>>;
