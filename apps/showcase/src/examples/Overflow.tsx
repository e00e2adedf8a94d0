import type { ReactElement } from 'react';
import { PanelList, TabPairs } from 'tabs-panels';
import { ScrollableTabList } from 'tabs-panels/extras';
import { Card } from '../screens/parts';
import { metricFor, Report } from '../screens/reports';
import type { Controls } from '../stories/controls';

const months = Array.from({ length: 12 }, (_, month) =>
  new Date(2026, month).toLocaleString('en', { month: 'long' }),
);

export function Overflow(props: Controls): ReactElement {
  return (
    <Card title="Orders by month" hint="Scroll the tabs with the buttons, the wheel or the keys.">
      <TabPairs
        aria-label="Months"
        defaultActiveKey="October"
        pairs={months.map((key) => ({ key, tab: key, panel: <Report metric={metricFor(key)} /> }))}
        {...props}
      >
        <ScrollableTabList style={{ maxHeight: '12.5rem' }} />
        <PanelList />
      </TabPairs>
    </Card>
  );
}
