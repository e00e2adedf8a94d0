import type { ReactElement } from 'react';
import { TabPairs } from 'tabs-panels';
import { Card } from '../screens/parts';
import { metrics, Report } from '../screens/reports';
import type { Controls } from '../stories/controls';

export function Dashboard(props: Controls): ReactElement {
  return (
    <Card title="Store" hint="The last 14 days.">
      <TabPairs
        aria-label="Metrics"
        pairs={metrics.map((metric) => ({
          key: metric.id,
          tab: metric.name,
          panel: <Report metric={metric} />,
        }))}
        {...props}
      />
    </Card>
  );
}
