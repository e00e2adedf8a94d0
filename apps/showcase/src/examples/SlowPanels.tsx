import { Suspense, use, useState, useTransition } from 'react';
import type { ReactElement } from 'react';
import { TabPairs } from 'tabs-panels';
import { Card } from '../screens/parts';
import { metrics, Report } from '../screens/reports';
import type { Metric } from '../screens/reports';

const requests = new Map<Metric, Promise<Metric>>();

function SlowReport({ metric }: { metric: Metric }): ReactElement {
  const request = requests.get(metric) ?? new Promise((done) => setTimeout(done, 700, metric));
  requests.set(metric, request);
  return <Report metric={use(request)} />;
}

export function SlowPanels(): ReactElement {
  const [key, setKey] = useState('visits');
  const [pending, startTransition] = useTransition();
  return (
    <Card title="Store" hint={pending ? 'Loading…' : 'Each report takes a moment to load.'}>
      <Suspense fallback={<p className="quiet">Loading…</p>}>
        <TabPairs
          aria-label="Metrics"
          activeKey={key}
          onChange={(next) => startTransition(() => setKey(next))}
          pairs={metrics.map((metric) => ({
            key: metric.id,
            tab: metric.name,
            panel: <SlowReport metric={metric} />,
          }))}
        />
      </Suspense>
    </Card>
  );
}
