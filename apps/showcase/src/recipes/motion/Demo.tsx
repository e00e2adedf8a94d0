import type { ReactElement } from 'react';
import 'tabs-panels/styles.css';
import { MotionTabs } from './MotionTabs';

export default function Demo(): ReactElement {
  return (
    <MotionTabs
      aria-label="Regions"
      tabs={['Europe', 'Americas', 'Asia']}
      panels={{
        Europe: 'Europe had 612 orders.',
        Americas: 'The Americas had 847 orders.',
        Asia: 'Asia had 533 orders.',
      }}
    />
  );
}
