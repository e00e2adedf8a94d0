import type { ReactElement } from 'react';
import { TabsPanels } from 'tabs-panels';
import { panels, tabs } from './views';

/** The second segment of the path names a stylesheet that styles/build.js has made. */
export function styledApp(): ReactElement {
  return (
    <>
      <link rel="stylesheet" href={`/${location.pathname.split('/')[2]}.css`} precedence="app" />
      <TabsPanels tabs={tabs} panels={{ ...panels, c: <p id="in-c">Panel c</p> }} findInPage />
    </>
  );
}
