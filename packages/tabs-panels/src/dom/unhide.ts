// What is done to panels directly, where the browser cannot wait for React or React has no say.
import {
  CACHED_STYLE,
  COLLAPSED_STYLE,
  finishVisibilityTransitions,
  isCached,
} from '../features/panelCache/cachedLayout.js';
import { isRemovedOrHidden } from './elements.js';

export type Undo = () => void;

export function undoAll(undos: readonly Undo[]): Undo {
  return () => undos.forEach((undo) => undo());
}

/** Sets inline styles, or clears them with `''`. Returns the way to put them back. */
export function restyle({ style }: HTMLElement, values: Record<string, string>): () => void {
  const undos = Object.entries(values).map(([name, value]) => {
    const before = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const;
    style.setProperty(name, value, 'important');
    return () => style.setProperty(name, ...before);
  });
  return undoAll(undos);
}

/**
 * Shows a hidden panel behind React's back. Returns the way to hide it, which must be called before
 * React shows it.
 */
export function unhide(panel: HTMLElement): () => void {
  const hidden = panel.getAttribute('hidden') ?? '';
  panel.removeAttribute('hidden');
  const wasCached = isCached(panel);
  const names = wasCached
    ? Object.keys({ ...CACHED_STYLE, ...COLLAPSED_STYLE, visibility: '' })
    : ['display'];
  // This is how Activity hides the content of a paused panel.
  const paused = [...panel.children].filter(
    (child) =>
      (child as Partial<HTMLElement>).style?.getPropertyPriority('display') === 'important',
  );
  const undo = undoAll([
    () => panel.setAttribute('hidden', hidden),
    restyle(panel, Object.fromEntries(names.map((name) => [toCssName(name), '']))),
    ...paused.map((child) => restyle(child as HTMLElement, { display: '' })),
  ]);
  if (wasCached) finishVisibilityTransitions(panel);
  return undo;
}

function toCssName(name: string): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

/** Shows a hidden panel in place of `shown`, likewise. */
export function swap(panel: HTMLElement, shown: HTMLElement | undefined): () => void {
  const hide = unhide(panel);
  if (!shown) return hide;
  shown.hidden = true;
  const undo = restyle(shown, { display: 'none' });
  return () => {
    hide();
    shown.hidden = false;
    undo();
  };
}

/** A modal or a fullscreen element in a hidden panel is invisible, and still makes the page inert. */
export function releasePage(panels: HTMLElement): void {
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
