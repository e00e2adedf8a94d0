import { StrictMode, version } from 'react';
import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { Panel, PanelList, Tab, TabsPanels } from 'tabs-panels';
import { ScrollableTabList, useUrlKey } from 'tabs-panels/extras';
import 'tabs-panels/styles.css';
import { mapTuple } from 'tabs-panels/tuples';

const sections = ['Notes', 'About'] as const;

function App(): ReactElement {
  return (
    <TabsPanels
      aria-label="Sections"
      lifetime="paused"
      tabs={mapTuple(sections, (key) => ({ key, tab: <Tab>{key}</Tab> }))}
      panels={{ Notes: <input aria-label="Note" />, About: <Panel>React {version}</Panel> }}
      {...useUrlKey(sections)}
    >
      <ScrollableTabList />
      <PanelList />
    </TabsPanels>
  );
}

// @ts-expect-error The installed types refuse a missing panel.
export const mismatch = <TabsPanels tabs={sections} panels={[null]} />;

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
