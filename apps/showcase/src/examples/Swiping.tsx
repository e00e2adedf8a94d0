import type { ReactElement } from 'react';
import { useSwipeable } from 'react-swipeable';
import type { SwipeEventData } from 'react-swipeable';
import { PanelList, TabList, TabPairs, useTabs } from 'tabs-panels';
import { Card } from '../screens/parts';
import { metrics, Report } from '../screens/reports';

function SwipeablePanels(): ReactElement {
  const { next, previous } = useTabs();
  function onSwiped({ dir, event }: SwipeEventData): void {
    const isRightToLeft = getComputedStyle(event.target as Element).direction === 'rtl';
    if (dir === (isRightToLeft ? 'Right' : 'Left')) next();
    else if (dir === 'Left' || dir === 'Right') previous();
  }
  const handlers = useSwipeable({ onSwiped, delta: 40 });
  return (
    <PanelList {...handlers} data-motion="slide" style={{ touchAction: 'pan-y pinch-zoom' }} />
  );
}

export function Swiping(): ReactElement {
  return (
    <Card title="Store" hint="On a touch screen, swipe the chart.">
      <TabPairs
        aria-label="Metrics"
        data-justify="stretch"
        pairs={metrics.map((metric) => ({
          key: metric.id,
          label: metric.name,
          panel: <Report metric={metric} />,
        }))}
      >
        <TabList />
        <SwipeablePanels />
      </TabPairs>
    </Card>
  );
}
