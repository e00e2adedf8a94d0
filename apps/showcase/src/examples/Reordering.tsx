import { useState } from 'react';
import type { ReactElement } from 'react';
import { TabPairs } from 'tabs-panels';
import { move } from 'tabs-panels/tuples';
import { Reorderable, SortableTab } from '../recipes/Reorderable';
import { Card } from '../screens/parts';
import { metricFor, Report } from '../screens/reports';

export function Reordering(): ReactElement {
  const [sheets, setSheets] = useState(['Sales', 'Costs', 'Stock', 'Forecast']);
  return (
    <Card title="Workbook" hint="Drag a tab, hold it with a finger, or lift it with Space.">
      <Reorderable keys={sheets} onMove={(from, to) => setSheets(move(sheets, from, to))}>
        <TabPairs
          aria-label="Sheets"
          pairs={sheets.map((name) => ({
            key: name,
            tab: <SortableTab id={name}>{name}</SortableTab>,
            panel: <Report metric={metricFor(name)} />,
          }))}
        />
      </Reorderable>
    </Card>
  );
}
