import { useInsertionEffect } from 'react';
import type { ReactElement } from 'react';
import { noteDisplay, outweighResets } from '../dom/cachedPanels.js';
import type { Parts } from '../dom/elements.js';
import { CommitHooks } from '../state/CommitHooks.js';

/** Follows the box of cached panels, and so runs after React has changed them. */
export function LayoutKeeper({ parts }: { parts: Parts }): ReactElement {
  const keep = (): void => {
    if (parts.panels) outweighResets(parts.panels);
  };
  // Ahead of any layout effect that measures, which would drop the layout of a panel just hidden.
  useInsertionEffect(keep);
  return <CommitHooks before={() => parts.panels && noteDisplay(parts.panels)} after={keep} />;
}
