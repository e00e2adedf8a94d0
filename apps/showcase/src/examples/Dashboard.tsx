import type { ReactElement } from 'react';
import { TabPairs } from 'tabs-panels';
import { Card } from '../screens/parts';
import { metrics, Report } from '../screens/reports';
import type { Controls } from '../stories/controls';

export function Dashboard(props: Controls): ReactElement {
  return (
    <Card
      title="Store"
      hint={
        props.activation === 'manual'
          ? 'Move with the arrow keys, and select with Enter.'
          : 'Use the arrow keys, Home and End. Change the look in Controls.'
      }
    >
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
