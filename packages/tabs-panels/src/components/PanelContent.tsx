/* oxlint-disable react/refs -- what was last committed is an input of the next render */
import * as React from 'react';
import { useDeferredValue, useInsertionEffect, useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { PanelActiveContext } from '../state/context.js';

export interface PanelContentProps {
  /** The panel, while it is to be mounted. */
  content: ReactNode;
  shown: boolean;
  /** Selected, inside panels that are all selected too. */
  active: boolean;
  pausable: boolean;
  /** It may take new content in the background. */
  mayLag: boolean;
}

/**
 * While `mayLag`, the content that is on the page, until React has time for the new. The deferred
 * value is only the signal: it may be older than what a panel showed just before it was hidden.
 */
function useLaggingContent(content: ReactNode, mayLag: boolean): ReactNode {
  const committed = useRef(content);
  const wanted = mayLag ? content : undefined;
  const current = useDeferredValue(wanted) === wanted || !mayLag ? content : committed.current;
  useInsertionEffect(() => {
    committed.current = current;
  });
  return current;
}

export function PanelContent({
  content,
  shown,
  active,
  pausable,
  mayLag,
}: PanelContentProps): ReactElement {
  const current = useLaggingContent(content, mayLag);
  // React 19.2 and later. A named import would fail to link on earlier versions.
  const Activity = pausable && (React as Partial<typeof React>).Activity;
  return (
    <PanelActiveContext.Provider value={active}>
      {Activity ? <Activity mode={shown ? 'visible' : 'hidden'}>{current}</Activity> : current}
    </PanelActiveContext.Provider>
  );
}
