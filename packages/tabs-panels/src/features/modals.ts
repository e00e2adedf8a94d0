// A modal dialog or a fullscreen element ends when its panel is hidden. It would otherwise be
// invisible, and still make the rest of the page inert.
import type { Elements } from '../dom/elements.js';
import { isRemovedOrHidden } from '../dom/visibility.js';
import type { Feature } from '../state/Feature.js';

function closeHiddenModals(panels: HTMLElement): void {
  for (const dialog of panels.querySelectorAll('dialog')) {
    if (dialog.open && isRemovedOrHidden(dialog) && dialog.matches(':modal')) dialog.close();
  }
  const { fullscreenElement } = panels.getRootNode() as Partial<Document>;
  if (
    fullscreenElement &&
    panels.contains(fullscreenElement) &&
    isRemovedOrHidden(fullscreenElement)
  ) {
    void panels.ownerDocument.exitFullscreen();
  }
}

export function createModals(elements: Elements): Feature {
  return {
    afterCommit({ switched }) {
      if (switched && elements.panels) closeHiddenModals(elements.panels);
    },
  };
}
