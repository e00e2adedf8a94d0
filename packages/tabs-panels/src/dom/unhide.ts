import { combineCleanUps, overrideStyle } from './cleanUp.js';
import type { CleanUp } from './cleanUp.js';

/**
 * Shows a hidden panel without a render, for when the browser cannot wait for one. The clean-up must
 * run before React shows the panel, or it would hide it again.
 */
export function unhide(panel: HTMLElement): CleanUp {
  const hidden = panel.getAttribute('hidden') ?? '';
  panel.removeAttribute('hidden');
  // `<Activity>` hides the children of a paused panel with `display: none !important`.
  const paused = [...panel.children].filter(
    (child) =>
      (child as Partial<HTMLElement>).style?.getPropertyPriority('display') === 'important',
  );
  return combineCleanUps([
    () => panel.setAttribute('hidden', hidden),
    ...[panel, ...paused].map((each) => overrideStyle(each as HTMLElement, { display: '' })),
  ]);
}
