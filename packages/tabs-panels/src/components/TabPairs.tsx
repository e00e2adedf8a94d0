import { forwardRef, useId } from 'react';
import type { ReactElement } from 'react';
import { toPairs } from '../model/toPairs.js';
import type { CheckedPairs, Draft } from '../types/checks.js';
import type { AnyPairEntry, PairEntry } from '../types/entries.js';
import type { KeyOf } from '../types/KeyOf.js';
import type { AcceptedSetProps, AnySetProps, SetProps } from '../types/props.js';
import type { WrittenKey } from '../types/requestedKey.js';
import { TabSet } from './TabSet.js';

export interface PairsProp<Pairs extends Draft<AnyPairEntry>, Zero = never> {
  /** Each tab with its panel: `{ key, label, panel }`, `{ key, tab, panel }` or `[tab, panel]`. */
  pairs: CheckedPairs<Pairs, Zero>;
}

export interface PairsWording {
  list: 'pairs';
  lostKeys: 'A wrapper has lost the keys. Type its props as TabPairsProps<PairItem[]>, or wrap TabPairs<typeof pairs>.';
}

/**
 * The props of `TabPairs`, for a wrapper that keeps its checks.
 *
 * @example
 * function Pills<const Pairs extends readonly AnyPairEntry[]>(props: TabPairsProps<Pairs>) {
 *   return <TabPairs data-look="pill" {...props} />;
 * }
 */
export interface TabPairsProps<
  Pairs extends Draft<AnyPairEntry> = readonly PairEntry[],
  AutoSelect extends boolean = true,
>
  extends PairsProp<Pairs>, SetProps<NoInfer<KeyOf<Pairs>>, AutoSelect> {}

/**
 * Tabs from a list of pairs, of any length.
 *
 * @example
 * <TabPairs
 *   aria-label="Open files"
 *   pairs={files.map((file) => ({ key: file.id, label: file.name, panel: <Editor file={file} /> }))}
 * />
 */
export const TabPairs = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  AnySetProps & { pairs: readonly unknown[] }
>(function TabPairs({ pairs, ...options }, ref): ReactElement {
  const ownId = useId();
  return <TabSet pairs={toPairs(options.id || ownId, pairs)} options={options} rootRef={ref} />;
}) as <
  const Pairs extends Draft<AnyPairEntry>,
  AutoSelect extends boolean = true,
  Erased = true,
  Given extends WrittenKey = never,
>(
  props: PairsProp<Pairs, unknown extends Erased ? never : 0> &
    AcceptedSetProps<KeyOf<Pairs>, AutoSelect, Erased, Given, PairsWording>,
) => ReactElement;
