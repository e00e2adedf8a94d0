import { useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';

// Shared, so that a nested set which mounts for the print starts out printing too.
let printing = false;
let subscribers = 0;

function subscribe(notify: () => void): () => void {
  const listener = (event: Event): void => {
    printing = event.type === 'beforeprint';
    // The browser lays the pages out as soon as the event has run.
    flushSync(notify);
  };
  subscribers++;
  addEventListener('beforeprint', listener);
  addEventListener('afterprint', listener);
  return () => {
    removeEventListener('beforeprint', listener);
    removeEventListener('afterprint', listener);
    // With no listener left, nothing would hear that a print has ended.
    if (--subscribers === 0) printing = false;
  };
}

export function usePrinting(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => printing,
    () => false,
  );
}
