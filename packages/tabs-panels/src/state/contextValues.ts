// What a set passes down through context.
import type { ReactNode } from 'react';
import type { Selection } from '../model/selection.js';
import type { Pair } from '../model/toPairs.js';
import type { PartProps } from '../types/entries.js';
import type { AnyTabSetProps } from '../types/props.js';
import type { Controller } from './controller.js';
import type { FeatureProps } from './Feature.js';

/** The props that change what `TabList` or `PanelList` renders. */
type RenderedProp =
  | 'aria-label'
  | 'aria-labelledby'
  | 'orientation'
  | 'closeIcon'
  | 'lifetime'
  | 'findInPage'
  | 'cachePanels';

/**
 * All that `TabList` and `PanelList` render, and no more. The object stays the same while its fields
 * do, because any change of context makes React drop server HTML that still waits for its code. So a
 * callback prop, which is usually inline, does not belong here: read it from `controller.props`.
 */
export interface TabSetValue
  extends
    Pick<AnyTabSetProps, RenderedProp>,
    Pick<Selection, 'selected' | 'autoSelect' | 'direction'> {
  controller: Controller;
  featureProps: FeatureProps;
  /** The pairs as the app wrote them. */
  declaredPairs: readonly Pair[];
  /** The same, corrected by what their tabs turned out to render. */
  resolvedPairs: readonly Pair[];
  canClose: boolean;
  panelProps: PartProps | undefined;
  /** The pairs that get a panel, and the one to show. `SharedPanelTabs` replaces both. */
  panels: readonly Pair[];
  shownPanel: Pair | undefined;
  /** `PrintablePanelList` sets this during a print, to show every panel. */
  isPrinting?: boolean;
}

/** One tab's place in its set. `TabSlot` is memoised on these, so most are primitives. */
export interface TabSlotValue
  extends
    Pick<TabSetValue, 'controller' | 'featureProps'>,
    Pick<Pair, 'tabId' | 'panelId' | 'tab' | 'kind' | 'disabled'> {
  selected: boolean;
  isTabStop: boolean;
  /** The tab's ×. It is `undefined` if the tab cannot be closed. */
  closeIcon: ReactNode;
  /** The `tabProps` of the set and the entry. */
  props: PartProps | undefined;
}
