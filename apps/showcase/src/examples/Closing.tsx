import { useState } from 'react';
import type { ReactElement } from 'react';
import { TabPairs } from 'tabs-panels';
import { Card } from '../screens/parts';
import { metrics, Report } from '../screens/reports';

export function Closing(): ReactElement {
  const [open, setOpen] = useState(metrics);
  return (
    <Card title="Reports" hint="Close one with its ×, a middle click or Delete. Visits is pinned.">
      <TabPairs
        aria-label="Reports"
        pairs={open.map((metric) => ({
          key: metric.id,
          tab: metric.name,
          panel: <Report metric={metric} />,
          closable: metric.id !== 'visits',
        }))}
        onClose={(key) => setOpen(open.filter((metric) => metric.id !== key))}
      />
      <div className="footer">
        <button className="button" onClick={() => setOpen(metrics)}>
          Reopen all
        </button>
      </div>
    </Card>
  );
}
