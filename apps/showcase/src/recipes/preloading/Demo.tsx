import { useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { TabPairs } from 'tabs-panels';
import 'tabs-panels/styles.css';
import { usePreload } from './usePreload';

/** The timer stands in for a fetch. */
function Report({ name }: { name: string }): string {
  const [isLoaded, setLoaded] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLoaded(true), 400);
    return () => clearTimeout(timer);
  }, []);
  return isLoaded ? `${name} loaded.` : 'Loading…';
}

export default function Demo(): ReactElement {
  const preload = usePreload();
  return (
    <TabPairs
      aria-label="Store"
      cachePanels
      pairs={['Orders', 'Refunds', 'Customers', 'Products'].map((name) =>
        preload({ key: name, label: name, panel: <Report name={name} /> }),
      )}
    />
  );
}
