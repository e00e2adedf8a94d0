// Whether the page is being printed. Shared, so that a set which mounts for the print knows too.
import { listen } from '../dom/elements.js';
import { flush } from '../state/development.js';

/** Each renders its list again, which then calls `noteCommit`. */
const subscribers = /* @__PURE__ */ new Set<() => void>();
let printing = false;
let commits = 0;
let release: (() => void) | undefined;

export function isPrinting(): boolean {
  return printing;
}

export function noteCommit(): void {
  commits++;
}

/** Renders every list at once. Says whether that worked: inside an effect, React cannot. */
function renderAll(): boolean {
  const before = commits;
  flush(() => subscribers.forEach((render) => render()));
  return commits !== before;
}

/**
 * The browser lays the pages out inside `print()`, so a call from an effect has to wait for React.
 * Any other call goes straight through.
 */
function delayPrintsInEffects(): () => void {
  const original = Reflect.get(window, 'print');
  const print = (): void => {
    if (!subscribers.size || renderAll()) original.call(window);
    else queueMicrotask(() => original.call(window));
  };
  window.print = print;
  return () => {
    if (window.print === print) window.print = original;
  };
}

function watchPrints(): () => void {
  const restorePrint = delayPrintsInEffects();
  const stopListening = listen(window, ['beforeprint', 'afterprint'], ({ type }) => {
    printing = type === 'beforeprint';
    renderAll();
  });
  return () => {
    restorePrint();
    stopListening();
    // With no listener left, nothing would hear that a print has ended.
    printing = false;
  };
}

export function subscribeToPrints(render: () => void): () => void {
  if (!subscribers.size) release = watchPrints();
  subscribers.add(render);
  return () => {
    subscribers.delete(render);
    if (!subscribers.size) release?.();
  };
}
