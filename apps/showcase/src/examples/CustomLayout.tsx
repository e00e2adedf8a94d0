import { useId } from 'react';
import type { ReactElement } from 'react';
import { PanelList, TabList, TabsPanels } from 'tabs-panels';
import { metricFor, Report } from '../screens/reports';

export function CustomLayout(): ReactElement {
  const titleId = useId();
  return (
    <TabsPanels
      className="card"
      data-look="pill"
      aria-labelledby={titleId}
      tabs={['Europe', 'Americas', 'Asia']}
      panels={{
        Europe: <Report metric={metricFor('Europe')} />,
        Americas: <Report metric={metricFor('Americas')} />,
        Asia: <Report metric={metricFor('Asia')} />,
      }}
    >
      <div className="row apart">
        <h2 id={titleId}>Orders by region</h2>
        <TabList />
      </div>
      <PanelList />
      <p className="footer quiet">Figures are updated every hour.</p>
    </TabsPanels>
  );
}
