import { startTransition, useState, ViewTransition } from 'react';
import type { ReactElement } from 'react';
import { PanelList, TabList, TabPairs, useTabs } from 'tabs-panels';
import { Card } from '../screens/parts';
import { metrics, Report } from '../screens/reports';

const stillness = `@media (prefers-reduced-motion) { ::view-transition-group(*), ::view-transition-old(*), ::view-transition-new(*) { animation: none } }`;

function NextButton(): ReactElement {
  const { next, hasNext } = useTabs();
  return (
    <button className="button" aria-disabled={!hasNext} onClick={next}>
      Next report
    </button>
  );
}

export function WithViewTransition(): ReactElement {
  const [key, setKey] = useState('visits');
  return (
    <Card title="Store" hint="The browser cross-fades the panels, which keep their state.">
      <style>{stillness}</style>
      <TabPairs
        aria-label="Metrics"
        activeKey={key}
        // React animates only a change that is made in a transition.
        onChange={(next) => startTransition(() => setKey(next))}
        pairs={metrics.map((metric) => ({
          key: metric.id,
          label: metric.name,
          panel: <Report metric={metric} />,
        }))}
      >
        <TabList />
        <ViewTransition>
          <PanelList />
        </ViewTransition>
        <div className="footer">
          <NextButton />
        </div>
      </TabPairs>
    </Card>
  );
}
