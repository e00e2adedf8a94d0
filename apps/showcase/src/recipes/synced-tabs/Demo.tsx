import type { ReactElement } from 'react';
import { TabsPanels } from 'tabs-panels';
import 'tabs-panels/styles.css';
import { useTabGroup } from './useTabGroup';

const all = ['npm', 'pnpm', 'yarn'] as const;
const some = ['npm', 'pnpm'] as const;

export default function Demo(): ReactElement {
  return (
    <>
      <p>Install the packages:</p>
      <TabsPanels
        aria-label="Install"
        // This page is too short to scroll, so a panel that changed height would move the next set.
        panelProps={{ style: { display: 'grid', minHeight: '7rem' } }}
        tabs={all}
        panels={{
          npm: <pre>npm install</pre>,
          pnpm: <pre>{'corepack enable\npnpm install'}</pre>,
          yarn: <pre>{'corepack enable\nyarn set version stable\nyarn'}</pre>,
        }}
        {...useTabGroup('package-manager', all)}
      />
      <p>Then start the development server:</p>
      <TabsPanels
        aria-label="Run"
        tabs={some}
        panels={{ npm: <pre>npm run dev</pre>, pnpm: <pre>pnpm dev</pre> }}
        {...useTabGroup('package-manager', some)}
      />
    </>
  );
}
