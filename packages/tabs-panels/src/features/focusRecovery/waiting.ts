// Waits that cost nothing while they last.
import { listen } from '../../dom/cleanUp.js';
import type { CleanUp } from '../../dom/cleanUp.js';
import { isVisible } from '../../dom/visibility.js';

export function onNextFrame(action: () => void): CleanUp {
  const frame = requestAnimationFrame(action);
  return () => cancelAnimationFrame(frame);
}

/**
 * Runs `action` a frame after `element` is removed or hidden. No single event says so, but it always
 * follows a mutation of the element or an ancestor, or the end of a popover or an animation.
 */
export function onceGone(element: Element, action: () => void): CleanUp {
  let cancelFrame: CleanUp | undefined;
  function check(): void {
    if (!cancelFrame && !isVisible(element)) cancelFrame = onNextFrame(action);
  }

  const observer = new MutationObserver(check);
  for (let node: Node | null = element; node; node = node.parentNode) {
    observer.observe(node, { attributes: true, childList: true });
  }
  const endEvents = ['toggle', 'transitionend', 'animationend'];
  const stopListening = listen(element.getRootNode(), endEvents, check);
  return () => {
    observer.disconnect();
    stopListening();
    cancelFrame?.();
  };
}
