// Waits that cost nothing while they last. Each returns the way to stop.
import { isShown, listen } from '../../dom/elements.js';

export function onNextFrame(action: () => void): () => void {
  const frame = requestAnimationFrame(action);
  return () => cancelAnimationFrame(frame);
}

/**
 * Runs `action` a frame after `element` is removed or hidden. No one event tells of that, but it
 * takes a change to the element or an ancestor, or the end of a popover or an animation.
 */
export function onceGone(element: Element, action: () => void): () => void {
  let stopFrame: (() => void) | undefined;
  function check(): void {
    if (!stopFrame && !isShown(element)) stopFrame = onNextFrame(action);
  }

  const observer = new MutationObserver(check);
  for (let node: Node | null = element; node; node = node.parentNode) {
    observer.observe(node, { attributes: true, childList: true });
  }
  const ends = ['toggle', 'transitionend', 'animationend'];
  const stopListening = listen(element.getRootNode(), ends, check);
  return () => {
    observer.disconnect();
    stopListening();
    stopFrame?.();
  };
}
