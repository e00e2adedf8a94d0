import { useState } from 'react';
import type { ReactElement } from 'react';
import { TabPairs } from 'tabs-panels';
import { Ledger } from '../screens/Ledger';
import { Card, Check, Field } from '../screens/parts';
import { Stopwatch } from '../screens/Stopwatch';

const names = ['Orders', 'Refunds', 'Customers', 'Products', 'Coupons', 'Reviews'];

export function HeavyPanels(): ReactElement {
  const [cachePanels, setCachePanels] = useState(true);
  const [query, setQuery] = useState('');
  const [key, setKey] = useState('Orders');
  return (
    <Card
      title="Store"
      hint="Visit every tab, then go back to one and type. Try it again with the prop off."
    >
      <Stopwatch>
        <Check
          label="cachePanels"
          checked={cachePanels}
          onChange={(event) => setCachePanels(event.target.checked)}
        />
        <Field
          label="Search"
          type="search"
          placeholder="Try “aisle 3”"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        <TabPairs
          aria-label="Store"
          cachePanels={cachePanels}
          activeKey={key}
          onChange={setKey}
          pairs={names.map((name) => ({
            key: name,
            label: name,
            panel: <Ledger name={name} query={query} />,
          }))}
        />
      </Stopwatch>
    </Card>
  );
}
