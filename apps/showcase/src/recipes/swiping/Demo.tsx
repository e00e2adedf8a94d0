import type { ReactElement } from 'react';
import { TabList, TabsPanels } from 'tabs-panels';
import 'tabs-panels/styles.css';
import { SwipeablePanels } from './SwipeablePanels';

export default function Demo(): ReactElement {
  return (
    <TabsPanels
      aria-label="Forecast"
      data-justify="stretch"
      panelProps={{ style: { minHeight: '8rem' } }}
      tabs={['Today', 'Tomorrow', 'Weekend']}
      panels={{
        Today: 'Sunny until the evening.',
        Tomorrow: 'Showers in the morning.',
        Weekend: 'Dry, with a cold wind.',
      }}
    >
      <TabList />
      <SwipeablePanels />
    </TabsPanels>
  );
}
