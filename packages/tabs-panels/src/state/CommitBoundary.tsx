/* oxlint-disable react/immutability -- the controller is a mutable store, and these run in the commit */
import type { ReactElement, ReactNode } from 'react';
import type { Controller } from './controller.js';
import { InsertionEffect } from './InsertionEffect.js';
import { LayoutEffect } from './LayoutEffect.js';

interface CommitBoundaryProps {
  controller: Controller;
  onStart: () => void;
  children: ReactNode;
}

/**
 * Tells the controller of each commit. React runs the effects of siblings in order, so the refs and
 * effects of `children` come after the commit has started, and before it is finished.
 */
export function CommitBoundary({
  controller,
  onStart,
  children,
}: CommitBoundaryProps): ReactElement {
  return (
    <>
      <InsertionEffect run={onStart} />
      <LayoutEffect
        run={() => (controller.isHidden = false)}
        onDisappear={() => (controller.isHidden = true)}
      />
      {children}
      <LayoutEffect run={controller.finishCommit} />
    </>
  );
}
