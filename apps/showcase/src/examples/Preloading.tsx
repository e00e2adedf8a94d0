import { useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { TabPairs } from 'tabs-panels';
import { usePreload } from '../recipes/usePreload';
import { Ledger } from '../screens/Ledger';
import { Card, Check } from '../screens/parts';

const names = ['Orders', 'Refunds', 'Customers', 'Products', 'Coupons', 'Reviews'];
const FETCH_MS = 400;

function FetchedLedger({ name }: { name: string }): ReactElement {
  const [isLoaded, setIsLoaded] = useState(name === names[0]);
  useEffect(() => {
    const timer = setTimeout(() => setIsLoaded(true), FETCH_MS);
    return () => clearTimeout(timer);
  }, []);
  return isLoaded ? (
    <Ledger name={name} query="" />
  ) : (
    <p className="ledger loading quiet">Loading…</p>
  );
}

export function Preloading(): ReactElement {
  const [preloads, setPreloads] = useState(true);
  const preload = usePreload();
  const pairs = names.map((name) => ({
    key: name,
    label: name,
    panel: <FetchedLedger name={name} />,
  }));
  return (
    <Card
      title="Store"
      hint={`Each panel fetches for ${FETCH_MS} ms. Rest on a tab for a moment, then click it.`}
    >
      <div className="stack">
        <Check
          label="Preload on hover"
          checked={preloads}
          onChange={(event) => setPreloads(event.target.checked)}
        />
        {/* The key starts the demo again, with no tab visited. */}
        <TabPairs
          key={`${preloads}`}
          aria-label="Store"
          cachePanels
          pairs={preloads ? pairs.map(preload) : pairs}
        />
      </div>
    </Card>
  );
}
