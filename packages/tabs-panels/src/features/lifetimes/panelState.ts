// `lifetime` says when a panel's content is mounted. This file is the one rule for what a panel is
// now, which both `PanelContainer` and `PrintablePanelList` ask.
import type { Pair } from '../../model/toPairs.js';
import type { TabSetValue } from '../../state/contextValues.js';

export interface PanelState {
  /**
   * - `mounted`: the content is rendered.
   * - `printOnly`: it is rendered for a print, and unmounted afterwards.
   * - `unmounted`: it is not rendered.
   */
  mount: 'mounted' | 'printOnly' | 'unmounted';
  isShown: boolean;
  /** The panel had content, which its lifetime has unmounted. */
  isEmptied: boolean;
  /** The content is inside an `<Activity>`, which stops its effects while it is hidden. */
  isPausable: boolean;
  /** The content takes its parent's updates in the background, and so may be behind. */
  isDeferred: boolean;
  /** The panel is hidden, and keeps its layout and size. */
  isCached: boolean;
  /** The panel is hidden, and the browser's search can open it. */
  isFindable: boolean;
}

type PanelOptions = Pick<
  TabSetValue,
  'shownPanel' | 'lifetime' | 'findInPage' | 'cachePanels' | 'isPrinting'
>;

export function getPanelState(pair: Pair, options: PanelOptions, wasVisited: boolean): PanelState {
  const { findInPage = false, cachePanels = false, isPrinting = false } = options;
  const lifetime = findInPage ? 'always' : (pair.lifetime ?? options.lifetime ?? 'visited');
  const isSelected = pair === options.shownPanel;
  const isShown = isSelected || isPrinting;
  const isMounted = isSelected || lifetime === 'always' || (wasVisited && lifetime !== 'active');
  // Bare text costs nothing to render or to lay out again, so it is left out of the cache.
  const usesCache = cachePanels && isMounted && !isShown && typeof pair.panel === 'object';
  const isFindable = findInPage && !isShown && !pair.disabled;
  return {
    mount: isMounted ? 'mounted' : isPrinting ? 'printOnly' : 'unmounted',
    isShown,
    isEmptied: wasVisited && !isMounted,
    isPausable: lifetime === 'paused',
    isDeferred: usesCache && lifetime !== 'always',
    // `<Activity>` hides its content with `display: none`, which drops the layout in any case.
    isCached: usesCache && lifetime !== 'paused',
    isFindable,
  };
}
