import { useState } from 'react';
import type { ReactElement } from 'react';
import { TabPairs } from 'tabs-panels';
import 'tabs-panels/styles.css';
import { move } from 'tabs-panels/tuples';
import { Reorderable, SortableTab } from './Reorderable';

export default function Demo(): ReactElement {
  const [sheets, setSheets] = useState(['Sales', 'Costs', 'Stock', 'Forecast']);
  return (
    <Reorderable keys={sheets} onMove={(from, to) => setSheets(move(sheets, from, to))}>
      <TabPairs
        aria-label="Sheets"
        pairs={sheets.map((name) => ({
          key: name,
          tab: <SortableTab id={name}>{name}</SortableTab>,
          panel: `This is the ${name} sheet.`,
        }))}
      />
    </Reorderable>
  );
}
