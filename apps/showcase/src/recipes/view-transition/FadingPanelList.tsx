import { ViewTransition } from 'react';
import type { ReactElement } from 'react';
import { PanelList } from 'tabs-panels';
import './FadingPanelList.css';

/** A `PanelList` that cross-fades when the tab changes inside `startTransition`. */
export function FadingPanelList(): ReactElement {
  return (
    <ViewTransition default="fading-panels">
      <PanelList />
    </ViewTransition>
  );
}
