import * as React from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { PanelState } from '../features/lifetimes/panelState.js';
import { useDeferredContent } from '../features/panelCache/useDeferredContent.js';
import { PanelActiveContext } from '../state/context.js';

export interface PanelContentProps extends Pick<
  PanelState,
  'isShown' | 'isPausable' | 'isDeferred'
> {
  /** The app's panel, or `undefined` while it is unmounted. */
  content: ReactNode;
  /** What `usePanelActive` returns inside it. */
  isActive: boolean;
}

export function PanelContent(props: PanelContentProps): ReactElement {
  const content = useDeferredContent(props.content, props.isDeferred);
  // `Activity` came with React 19.2, and a named import of it would fail to link on earlier versions.
  const Activity = props.isPausable && (React as Partial<typeof React>).Activity;
  return (
    <PanelActiveContext.Provider value={props.isActive}>
      {Activity ? (
        <Activity mode={props.isShown ? 'visible' : 'hidden'}>{content}</Activity>
      ) : (
        content
      )}
    </PanelActiveContext.Provider>
  );
}
