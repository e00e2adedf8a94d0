// What a set hands down through context.
import type { ReactNode } from 'react';
import type { Selection } from '../model/selection.js';
import type { Shell, TabFacts } from '../features/tabDiscovery/observedTabs.js';
import type { Pair } from '../model/toPairs.js';
import type { PartProps } from '../types/entries.js';
import type { AnySetProps } from '../types/props.js';
import type { Controller } from './controller.js';
import type { TabHandlers } from '../features/keyboard.js';

type DrawnOption =
  | 'aria-label'
  | 'aria-labelledby'
  | 'orientation'
  | 'closeIcon'
  | 'lifetime'
  | 'findInPage'
  | 'cachePanels';

/**
 * All that the parts draw, and no more: it stays the same object through a render that changes none
 * of it. Any change of context makes React drop server HTML that still waits for its code.
 */
export interface SetView
  extends
    Pick<AnySetProps, DrawnOption>,
    Pick<Selection, 'pairs' | 'selected' | 'autoSelect' | 'direction'> {
  controller: Controller;
  /** The pairs as the app wrote them. `pairs` are those corrected by `facts`. */
  written: readonly Pair[];
  facts: TabFacts;
  canClose: boolean;
  panelProps: PartProps | undefined;
  /** The panels to render, and the one to show. An extra may put others in their place. */
  panels: readonly Pair[];
  shown: Pair | undefined;
  /** Every panel shows, for a print. */
  showsAll?: boolean;
}

/** A tab's place in its set. */
export interface Slot extends Pick<Pair, 'tabId' | 'panelId' | 'tab' | 'kind' | 'disabled'> {
  set: { controller: Controller; handlers: TabHandlers };
  shell: Shell | undefined;
  selected: boolean;
  isStop: boolean;
  /** What goes in the close target. A tab that cannot be closed has none. */
  closeIcon: ReactNode;
  /** The `tabProps` of the set and the entry. */
  props: PartProps | undefined;
}
