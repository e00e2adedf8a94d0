import * as React from 'react';
import { memo } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { focusHandlers } from '../dom/focusHandlers.js';
import { hiddenPanelProps } from '../dom/reveal.js';
import type { Store } from '../state/SetState.js';
import { PanelActiveContext } from '../state/usePanelActive.js';

interface PanelSlotProps {
  /** The id of the panel's tab. */
  id: string;
  panelId: string;
  /** The content, while it is to be mounted. */
  panel: ReactNode;
  label: ReactNode;
  shown: boolean;
  /** Selected, inside panels that are all selected too. */
  active: boolean;
  findable: boolean | undefined;
  pausable: boolean;
  store: Store;
}

export const PanelSlot = /* @__PURE__ */ memo(function PanelSlot({
  id,
  panelId,
  panel,
  label,
  shown,
  active,
  findable,
  pausable,
  store,
}: PanelSlotProps): ReactElement {
  // Most panels of a long list are this, so it is kept plain.
  if (!shown && panel === undefined) {
    return <div role="tabpanel" id={panelId} aria-labelledby={id} hidden />;
  }

  // React 19.2 and later. A named import would fail to link on earlier versions.
  const Activity = pausable && (React as Partial<typeof React>).Activity;
  return (
    <div
      role="tabpanel"
      id={panelId}
      aria-labelledby={id}
      hidden={!shown}
      {...(shown
        ? { tabIndex: 0, ...focusHandlers(store) }
        : hiddenPanelProps(store, id, findable))}
    >
      <PanelActiveContext.Provider value={active}>
        {label}
        {Activity ? <Activity mode={shown ? 'visible' : 'hidden'}>{panel}</Activity> : panel}
      </PanelActiveContext.Provider>
    </div>
  );
});
