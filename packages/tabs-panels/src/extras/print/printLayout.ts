// What a print changes in the DOM. Each function returns the way to undo it.
import { findTab, panelsIn } from '../../dom/elements.js';
import type { Parts } from '../../dom/elements.js';
import { restyle, undoAll, unhide } from '../../dom/unhide.js';
import type { Undo } from '../../dom/unhide.js';

/** Or a field with `autoFocus`, in a panel that is mounted for the print, would take focus. */
export function makeHiddenPanelsInert(parts: Parts): Undo {
  const hidden = panelsIn(parts.panels).filter(
    (panel) => panel.hasAttribute('hidden') && !panel.inert,
  );
  for (const panel of hidden) panel.inert = true;
  return () => hidden.forEach((panel) => (panel.inert = false));
}

/** Read from the DOM: only there is it known what a wrapper made of the label. */
function labelOf(tab: HTMLElement): string | null {
  const copy = tab.cloneNode(true) as HTMLElement;
  for (const decoration of copy.querySelectorAll('[aria-hidden=true]')) decoration.remove();
  return tab.getAttribute('aria-label') ?? copy.textContent;
}

/** Not rendered: React cannot insert anything before text that a translator has replaced. */
function addLabel(panel: HTMLElement, list: Parts['list']): Undo {
  const tabId = panel.getAttribute('aria-labelledby') ?? '';
  // A list that follows its panels, and has mounted for the print, is not attached yet.
  const tab = findTab(list, tabId) ?? panel.ownerDocument.getElementById(tabId);
  const label = panel.ownerDocument.createElement('h2');
  label.dataset.tabs = 'print-label';
  label.textContent = tab && labelOf(tab);
  if (tab) panel.prepend(label);
  return () => label.remove();
}

/** By `order`, because a moved iframe would reload. */
function putInOrder(parts: Parts, panelIds: readonly string[]): Undo {
  const panels = panelsIn(parts.panels);
  if (panels.every(({ id }, index) => id === panelIds[index])) return undoAll([]);
  const box = parts.panels!;
  const takesOrder = /flex|grid/.test(getComputedStyle(box).display);
  return undoAll([
    restyle(box, takesOrder ? {} : { display: 'flex', 'flex-direction': 'column' }),
    ...panels.map((panel) => restyle(panel, { order: `${panelIds.indexOf(panel.id)}` })),
  ]);
}

/** Panels are still hidden only if React could not render, as inside an effect. */
export function layOutForPrint(parts: Parts, panelIds: readonly string[]): Undo {
  const panels = panelsIn(parts.panels);
  return undoAll([
    ...panels.filter((panel) => panel.hasAttribute('hidden')).map(unhide),
    ...panels.map((panel) => addLabel(panel, parts.list)),
    putInOrder(parts, panelIds),
  ]);
}
