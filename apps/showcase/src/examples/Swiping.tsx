import type { ReactElement } from 'react';
import { TabList, TabPairs } from 'tabs-panels';
import { SwipeablePanels } from '../recipes/SwipeablePanels';
import { Card } from '../screens/parts';
import { metrics, Report } from '../screens/reports';

export function Swiping(): ReactElement {
  return (
    <Card title="Store" hint="On a touch screen, swipe the chart.">
      <TabPairs
        aria-label="Metrics"
        data-justify="stretch"
        pairs={metrics.map((metric) => ({
          key: metric.id,
          label: metric.name,
          panel: <Report metric={metric} />,
        }))}
      >
        <TabList />
        <SwipeablePanels />
      </TabPairs>
    </Card>
  );
}
