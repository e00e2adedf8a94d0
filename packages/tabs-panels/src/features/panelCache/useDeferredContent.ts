/* oxlint-disable react/refs -- what was last committed is an input of the next render */
import { useDeferredValue, useInsertionEffect, useRef } from 'react';
import type { ReactNode } from 'react';

/**
 * While `isDeferred`, returns the committed content until React has time to render the new. The
 * deferred value only signals when that is: it can be older than what the panel last showed.
 */
export function useDeferredContent(content: ReactNode, isDeferred: boolean): ReactNode {
  const committed = useRef(content);
  const latest = isDeferred ? content : undefined;
  const hasCaughtUp = useDeferredValue(latest) === latest;
  const current = hasCaughtUp || !isDeferred ? content : committed.current;
  useInsertionEffect(() => {
    committed.current = current;
  });
  return current;
}
