import { useState } from 'react';
import type { ReactElement } from 'react';
import { TabPairs } from 'tabs-panels';
import { Card, Check } from '../screens/parts';
import { metrics, Report } from '../screens/reports';

export function LateTabs(): ReactElement {
  const [loaded, setLoaded] = useState(false);
  const [log, setLog] = useState('Nothing reported yet.');
  return (
    <Card title="Store" hint="The default is Orders, which has not loaded yet.">
      <TabPairs
        aria-label="Metrics"
        defaultActiveKey="orders"
        pairs={metrics.slice(0, loaded ? 4 : 2).map((metric) => ({
          key: metric.id,
          tab: metric.name,
          panel: <Report metric={metric} />,
        }))}
        onChange={(key, { reason, previousKey }) => setLog(`${previousKey} → ${key} (${reason})`)}
      />
      <div className="footer row apart">
        <Check label="Sales data is loaded" checked={loaded} onChange={() => setLoaded(!loaded)} />
        <output className="quiet">{log}</output>
      </div>
    </Card>
  );
}
