'use client';

import { QueryClientContext, QueryErrorResetBoundary } from '@tanstack/react-query';
import { Suspense, useContext, useEffect, useState } from 'react';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import type { FallbackProps } from 'react-error-boundary';
import { usePanelActive } from 'tabs-panels';
import './DataPanel.css';

/** A screen reader announces a change in a live region, and not the text that the region arrives with. */
function Loading({ children }: { children: ReactNode }): ReactElement {
  const isShown = usePanelActive();
  const [isAnnounced, setAnnounced] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setAnnounced(isShown), 100);
    return () => clearTimeout(timer);
  }, [isShown]);
  return (
    <output className="data-panel-message">
      <span key={`${isAnnounced}`}>{children}</span>
    </output>
  );
}

/** Next.js throws to redirect, and to show its not-found page. Its own boundary must get that. */
function isNextNavigation(error: unknown): boolean {
  return error instanceof Error && 'digest' in error && String(error.digest).startsWith('NEXT_');
}

function Failure({ error, resetErrorBoundary }: FallbackProps): ReactElement {
  if (isNextNavigation(error)) throw error;

  function retry({ currentTarget: button }: MouseEvent): void {
    // The button is about to go, and focus would fall to the top of the page.
    button.closest<HTMLElement>('[role=tabpanel]')?.focus({ preventScroll: true });
    resetErrorBoundary();
  }
  return (
    <div className="data-panel-message">
      <span role="alert">This tab could not be loaded.</span>
      <button type="button" onClick={retry}>
        Try again
      </button>
    </div>
  );
}

interface DataPanelProps {
  children: ReactNode;
  /** Shown while the content loads. A screen reader announces its text. */
  fallback?: ReactNode;
  /** A panel that has failed tries again when one of these changes. */
  resetKeys?: unknown[];
  /** Called when the user presses "Try again". */
  onRetry?: () => void;
}

/** Gives a panel its own loading state, error message and retry. */
export function DataPanel({
  children,
  fallback = 'Loading…',
  resetKeys,
  onRetry,
}: DataPanelProps): ReactElement {
  // `useQueryClient` would throw on a page that has no provider.
  const client = useContext(QueryClientContext);

  /** TanStack Query would otherwise throw the old error when the user goes back to that filter. */
  function removeFailedQueries(): void {
    client?.removeQueries({
      type: 'inactive',
      predicate: ({ state }) => state.status === 'error' && state.data === undefined,
    });
  }

  return (
    <QueryErrorResetBoundary>
      {({ reset }) => (
        <ErrorBoundary
          FallbackComponent={Failure}
          resetKeys={resetKeys}
          onReset={({ reason }) => {
            if (reason === 'imperative-api') onRetry?.();
            removeFailedQueries();
            reset();
          }}
        >
          <Suspense fallback={<Loading>{fallback}</Loading>}>{children}</Suspense>
        </ErrorBoundary>
      )}
    </QueryErrorResetBoundary>
  );
}
