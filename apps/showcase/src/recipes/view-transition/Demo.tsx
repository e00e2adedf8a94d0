import { startTransition, useState } from 'react';
import type { ReactElement } from 'react';
import { TabList, TabsPanels, useTabs } from 'tabs-panels';
import 'tabs-panels/styles.css';
import { FadingPanelList } from './FadingPanelList';

function Next(): ReactElement {
  const { next, hasNext } = useTabs();
  return (
    <p>
      <button type="button" aria-disabled={!hasNext} onClick={next}>
        Next
      </button>
    </p>
  );
}

export default function Demo(): ReactElement {
  const [region, setRegion] = useState<'Europe' | 'Americas' | 'Asia'>('Europe');
  return (
    <TabsPanels
      aria-label="Regions"
      activeKey={region}
      // React animates only a change that is made in a transition.
      onChange={(next) => startTransition(() => setRegion(next))}
      tabs={['Europe', 'Americas', 'Asia']}
      panels={{
        Europe: 'Europe had 612 orders.',
        Americas: 'The Americas had 847 orders.',
        Asia: 'Asia had 533 orders.',
      }}
    >
      <TabList />
      <FadingPanelList />
      <Next />
    </TabsPanels>
  );
}
