import { useInsertionEffect } from 'react';
import type { ReactElement } from 'react';
import { keepPanels, noteLeavingPanel } from './cachedLayout.js';
import type { Parts } from '../../dom/elements.js';
import { CommitHooks } from '../../state/CommitHooks.js';

interface LayoutKeeperProps {
  parts: Parts;
  shownId: string | undefined;
}

/** Follows the box of cached or findable panels, and so runs after React has changed them. */
export function LayoutKeeper({ parts, shownId }: LayoutKeeperProps): ReactElement {
  const keep = (): void => {
    if (parts.panels) keepPanels(parts.panels);
  };
  // Ahead of any layout effect that measures, which would drop the layout of a panel just hidden.
  useInsertionEffect(keep);
  return (
    <CommitHooks
      before={() => parts.panels && noteLeavingPanel(parts.panels, shownId)}
      // When the box appears, its ref comes too late for the insertion effect.
      after={(appeared) => appeared && keep()}
    />
  );
}
