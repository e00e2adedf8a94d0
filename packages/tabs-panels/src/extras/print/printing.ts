// Tracks whether the page is being printed. All sets share this, so one that mounts for the print knows.
import { combineCleanUps, listen } from '../../dom/cleanUp.js';
import type { CleanUp } from '../../dom/cleanUp.js';
import { flush } from './flush.js';

/** One `PrintablePanelList`. */
export interface Printable {
  /** Whether some panel cannot be printed without a render. */
  needsRender: () => boolean;
  /** Renders the list, which calls `noteCommit` when React commits it. */
  render: () => void;
  /** Runs before the render for a print. Its clean-up runs after that render. */
  prepare: () => CleanUp;
  /** Runs after that render, or in place of it if React could not render. */
  layOut: () => void;
  undoLayout: () => void;
}

const lists = /* @__PURE__ */ new Set<Printable>();
let printing = false;
let commits = 0;
let stopWatching: (() => void) | undefined;

export function getIsPrinting(): boolean {
  return printing;
}

export function noteCommit(): void {
  commits++;
}

/** Renders every list at once. Says whether that worked: inside an effect, React cannot. */
function renderAll(): boolean {
  const before = commits;
  flush(() => lists.forEach((list) => list.render()));
  return commits !== before;
}

/**
 * Replaces `window.print`, so that a call from an effect waits until React can mount the missing panels.
 * The browser lays the pages out inside that call, and `beforeprint` has no way to delay it. Any other
 * call goes straight through.
 */
function delayPrintsInEffects(): () => void {
  const original = Reflect.get(window, 'print');
  const print = (): void => {
    if (![...lists].some((list) => list.needsRender()) || renderAll()) original.call(window);
    else queueMicrotask(() => original.call(window));
  };
  window.print = print;
  return () => {
    if (window.print === print) window.print = original;
  };
}

function onPrintEvent({ type }: Event): void {
  printing = type === 'beforeprint';
  lists.forEach((list) => list.undoLayout());
  const cleanUp = combineCleanUps(printing ? [...lists].map((list) => list.prepare()) : []);
  if (!renderAll() && printing) lists.forEach((list) => list.layOut());
  cleanUp();
}

function watchPrints(): () => void {
  const restorePrint = delayPrintsInEffects();
  const stopListening = listen(window, ['beforeprint', 'afterprint'], onPrintEvent);
  return () => {
    restorePrint();
    stopListening();
    // With no listener left, nothing would hear that a print has ended.
    printing = false;
  };
}

export function subscribeToPrints(list: Printable): () => void {
  if (!lists.size) stopWatching = watchPrints();
  lists.add(list);
  return () => {
    lists.delete(list);
    if (!lists.size) stopWatching?.();
  };
}
