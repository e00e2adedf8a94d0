import { forwardRef, useId } from 'react';
import type { ReactElement } from 'react';
import type { CheckedPairs, CheckedKey, Draft } from '../types/checks.js';
import type { PairEntry } from '../types/entries.js';
import type { KeyOf } from '../types/KeyOf.js';
import { toPairs } from '../model/toPairs.js';
import type { SetProps } from '../types/props.js';
import { TabSet } from './TabSet.js';

/**
 * The props of `TabPairs`, for a wrapper that keeps its checks.
 *
 * @example
 * function Pills<const Pairs extends readonly PairEntry[]>(props: TabPairsProps<Pairs>) {
 *   return <TabPairs data-look="pill" {...props} />;
 * }
 */
export interface TabPairsProps<
  Pairs extends Draft<PairEntry> = readonly PairEntry[],
> extends SetProps<NoInfer<KeyOf<Pairs>>, NoInfer<CheckedKey<Pairs>>> {
  /** Each tab with its panel: `{ key, tab, panel }` or `[tab, panel]`. */
  pairs: CheckedPairs<Pairs>;
}

/**
 * Tabs from a list of pairs, of any length.
 *
 * @example
 * <TabPairs
 *   aria-label="Open files"
 *   pairs={files.map((file) => ({ key: file.id, tab: file.name, panel: <Editor file={file} /> }))}
 * />
 */
export const TabPairs = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  SetProps & { pairs: readonly unknown[] }
>(function TabPairs(props, ref): ReactElement {
  return <TabSet {...props} pairs={toPairs(useId(), props.pairs)} rootRef={ref} />;
}) as <const Pairs extends Draft<PairEntry>>(props: TabPairsProps<Pairs>) => ReactElement;
