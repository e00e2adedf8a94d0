// The browser focuses an invalid field, or scrolls to a match, as soon as its event has run. So the
// panel is shown directly, and React follows at its own pace.
import { noteLeavingPanel } from '../panelCache/cachedLayout.js';
import { findShownPanel } from '../../dom/elements.js';
import { swap } from '../../dom/unhide.js';

/** Milliseconds that a parent has to select the panel, before it is taken to have refused. */
const PATIENCE = 800;

export interface Opener {
  open: (panel: HTMLElement) => void;
  /** Puts the panels back as React left them. It must come before React changes which one shows. */
  undo: () => void;
}

export function createOpener(onRefused: () => void): Opener {
  let unswap: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function undo(): void {
    clearTimeout(timer);
    unswap?.();
    unswap = undefined;
  }

  return {
    open(panel) {
      undo();
      // The selected panel may have been hidden only by the opening that is now undone.
      if (!panel.hasAttribute('hidden')) return;
      noteLeavingPanel(panel.parentElement!, panel.id);
      unswap = swap(panel, findShownPanel(panel.parentElement));
      timer = setTimeout(() => {
        undo();
        onRefused();
      }, PATIENCE);
    },
    undo,
  };
}
