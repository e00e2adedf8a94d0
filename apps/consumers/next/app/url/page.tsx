import { randomUUID } from 'node:crypto';
import Link from 'next/link';
import type { ReactElement } from 'react';
import { TabsPanels } from 'tabs-panels';
import { Linked } from '../Linked';
import { RouterProbe } from './RouterProbe';

export const dynamic = 'force-dynamic';

export default function Page(): ReactElement {
  return (
    <main>
      <Linked />
      <RouterProbe />
      <time>{randomUUID()}</time>
      <Link href="/links/profile">Away</Link>
      <Link href="#warranty">Warranty</Link>
      <TabsPanels
        aria-label="Manual"
        findInPage
        tabs={['Use', 'Support']}
        panels={{ Use: 'Fill it', Support: <p id="warranty">Two years</p> }}
      />
    </main>
  );
}
