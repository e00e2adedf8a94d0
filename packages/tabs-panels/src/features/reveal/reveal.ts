// Opens the panel that the browser needs: for a search hit, an anchor or an invalid field.
import type { SyntheticEvent } from 'react';
import { panelsIn } from '../../dom/elements.js';
import { isFirstInvalid, watchValidation } from './invalidFields.js';
import type { Controller } from '../../state/controller.js';

/** None for a target in a portal, which is not hidden with its panel. */
function findHiddenPanel(event: Event | SyntheticEvent): HTMLElement | undefined {
  const panels = panelsIn(event.currentTarget as HTMLElement);
  return panels.find(
    (panel) => panel.hasAttribute('hidden') && panel.contains(event.target as Node),
  );
}

export interface PanelListEvents {
  ref: (panels: HTMLElement | null) => void;
  onInvalidCapture: (event: SyntheticEvent) => void;
}

/** For the box round the panels. */
export function createPanelListEvents(controller: Controller): PanelListEvents {
  let stopWatching: (() => void) | undefined;
  return {
    ref(panels) {
      stopWatching?.();
      controller.parts.panels = panels;
      if (!panels) return;
      stopWatching = watchValidation(panels);
      // React does not know this event.
      panels.onbeforematch = (event) => {
        const panel = findHiddenPanel(event);
        if (panel) controller.open(panel, 'find');
      };
    },

    onInvalidCapture(event) {
      const panel = findHiddenPanel(event);
      if (!panel) return;
      if (isFirstInvalid(event.nativeEvent)) controller.open(panel, 'invalid');
      // Or the browser would complain of each later field that it cannot focus.
      else event.preventDefault();
    },
  };
}
