import { combineCleanUps, overrideStyle } from '../../dom/cleanUp.js';
import type { CleanUp } from '../../dom/cleanUp.js';
import { findShownPanel } from '../../dom/elements.js';
import { unhide } from '../../dom/unhide.js';

function hide(panel: HTMLElement): CleanUp {
  panel.hidden = true;
  // A class with a `display` would defeat `hidden`.
  return combineCleanUps([() => (panel.hidden = false), overrideStyle(panel, { display: 'none' })]);
}

/** Shows a hidden panel in place of the shown one, without a render. */
export function swapPanels(panel: HTMLElement): CleanUp {
  const shown = findShownPanel(panel.parentElement);
  return combineCleanUps([unhide(panel), shown && hide(shown)]);
}
