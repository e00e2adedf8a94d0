// Each check yields the list itself, or a sentence that the compiler then prints as the type it
// expected. An intersection such as `T & Check<T>` would break generic wrappers.
import type { ReactElement, ReactNode } from 'react';
import type { HasFixedLength } from '../tuples/HasFixedLength.js';
import type { SameLength } from '../tuples/SameLength.js';
import type {
  Absent,
  EntryOptions,
  LabelledPairOptions,
  LabelOptions,
  Skipped,
  TabEntry,
} from './entries.js';
import type { IsAny, KeyOf } from './KeyOf.js';
import type {
  CountMistake,
  DuplicateMistake,
  IfNone,
  KeyMistake,
  List,
  One,
  PairMistake,
  TabMistake,
} from './mistakes.js';

/**
 * Accepts any list while still suggesting `Entry`. A list that failed its constraint would be
 * forgotten by the compiler, and the checks would have nothing to explain.
 */
export type Draft<Entry> = readonly (Entry | {} | null | undefined)[];

/** A list of panels, or an object with one for each key. */
export type PanelsDraft = readonly [] | List | object;

/** Prints in a word, where `ReactElement` prints its type arguments. */
export interface TabElement extends ReactElement {}

/**
 * `TabOptions` with a cure that the compiler prints among the types of `tab`. A check of `tab`
 * could not finish where its type is a type parameter. As a pattern, the cure is no value for an
 * editor to offer.
 */
export interface ExpectedOptions extends EntryOptions {
  /** Text, or an element that renders a `<Tab>`. */
  tab: `Other nodes go in 'label'.${string}` | (string & {}) | number | TabElement;
  label?: undefined;
}

/** `AnyTabEntry` with a plain `string`, whose methods an editor does not offer inside an entry. */
export type ExpectedTab = string | ReactElement | ExpectedOptions | LabelOptions | Absent;

export interface ExpectedPairOptions extends ExpectedOptions {
  /** What the tab shows. */
  panel: ReactNode;
}

export type ExpectedPair =
  | ExpectedPairOptions
  | LabelledPairOptions
  | readonly [tab: ExpectedOptions['tab'], panel: ReactNode]
  | Skipped;

/** Only `never` refuses `any`. This reduces to it, and the compiler quotes the reason. */
export type Refuse<Reason extends string> = Record<Reason, 0> & Record<Reason, 1>;

/**
 * A value of the wrong type is left to the compiler, which points at the very property.
 * Keep this shallow: `const` inference looks only four conditions deep for `Entries`.
 */
export type Checked<Entries extends List, Entry, Mistake> = [Mistake] extends [never]
  ? [Entries[number]] extends [Entry]
    ? Entries
    : readonly Entry[]
  : One<Mistake>;

/** A list that only matches `Draft` is one that the compiler has not inferred yet. */
export type EntryMistake<Entries extends List, Entry, Mistake> = {} extends Entries[number]
  ? readonly Entry[]
  : IfNone<Mistake, DuplicateMistake<Entries>>;

/** Tabs of any number, for the forms that have no list of panels to match. */
export type CheckedEntries<Tabs extends List> = Checked<
  Tabs,
  ExpectedTab,
  EntryMistake<Tabs, ExpectedTab, TabMistake<Tabs[number]>>
>;

/** `Zero` is the `0` of `count && pair`, which a wrapper that reads its list must not be handed. */
export type CheckedPairs<Pairs extends List, Zero = never> = Checked<
  Pairs,
  ExpectedPair | 0,
  EntryMistake<Pairs, ExpectedPair | Zero, PairMistake<Pairs[number]>>
>;

/** Whether `Tabs` is its own constraint: lost, or waiting for the handlers in its entries. */
export type IsDraft<Tabs extends List> = [
  IsAny<Tabs[number]>,
  Draft<never>,
  ExpectedOptions,
] extends [false, Tabs, Extract<Tabs[number], EntryOptions>]
  ? true
  : false;

/** When a list fails a wrapper's constraint, the compiler passes on the constraint instead. */
export type LengthMistake<Tabs extends List> = [readonly TabEntry[], Tabs] extends [
  Tabs,
  readonly TabEntry[],
]
  ? "The number of tabs is not fixed, or a wrapper refused an entry. Add 'as const'. For a label, write AnyTabEntry in the wrapper."
  : "The number of tabs is not fixed. Add 'as const', give panels by key, or use TabPairs.";

/** What is wrong with `tabs` as a whole. */
export type TabsMistake<Tabs extends List, Panels> =
  IsDraft<Tabs> extends true
    ? object extends Panels
      ? "A wrapper has lost the types of TabsPanels. Cast it 'as typeof TabsPanels', or wrap TabsPanels<typeof tabs>."
      : never
    : [Extract<Panels, List>] extends [never]
      ? never
      : HasFixedLength<Tabs> extends true
        ? never
        : LengthMistake<Tabs>;

export type CheckedTabs<Tabs extends List, Panels> =
  IsAny<Tabs> extends true
    ? Refuse<'tabs is any: use TabPairs'>
    : [TabsMistake<Tabs, Panels>] extends [never]
      ? CheckedEntries<Tabs>
      : TabsMistake<Tabs, Panels>;

export type CheckedByKey<Panels, Mistake> = [Mistake] extends [never]
  ? [Panels[keyof Panels]] extends [ReactNode]
    ? Panels
    : Record<keyof Panels, ReactNode>
  : One<Mistake>;

export type CheckedPanels<Tabs extends List, Panels> =
  IsAny<Panels> extends true
    ? Refuse<'panels is any: use TabPairs'>
    : [Panels] extends [List]
      ? Checked<Panels, ReactNode, CountMistake<Tabs, Panels>>
      : IsDraft<Tabs> extends false
        ? CheckedByKey<Panels, KeyMistake<Tabs, Panels>>
        : Panels;

/**
 * An editor asks what `panels={{ }}` may hold with `Panels` at its default. `Written` is inferred
 * from `tabs`, so it is `never` in `TabsPanels<Tabs>`, whose props must not gain this type.
 */
export type PanelsToOffer<Tabs extends List, Panels, Written> = [Written] extends [never]
  ? never
  : [IsAny<Panels>, Panels, SameLength<Tabs, ReactNode>] extends [
        false,
        SameLength<Tabs, ReactNode>,
        Panels,
      ]
    ? Record<KeyOf<Tabs>, ReactNode>
    : never;
