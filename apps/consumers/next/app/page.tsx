import { readFile } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { Suspense } from 'react';
import type { ReactElement } from 'react';
import { Panel, PanelList, Tab, TabList, TabPairs, TabsPanels } from 'tabs-panels';
import { mapTuple } from 'tabs-panels/tuples';
import { Linked } from './Linked';

export const dynamic = 'force-dynamic';

const packages = ['next', 'react', 'tabs-panels'] as const;

async function Version({ name }: { name: string }): Promise<ReactElement> {
  const manifest = await readFile(`node_modules/${name}/package.json`, 'utf8');
  return <Panel>{`${name} is at ${JSON.parse(manifest).version}`}</Panel>;
}

/** Reaches the browser after the rest of the page. */
async function Streamed(): Promise<ReactElement> {
  await setTimeout(300);
  return <p>Streamed in</p>;
}

async function GuardedTab({
  label,
  allowed,
}: {
  label: string;
  allowed: boolean;
}): Promise<ReactElement | null> {
  await setTimeout(20);
  return allowed ? <Tab>{label}</Tab> : null;
}

// React asks for a key on each server component in an array, even an array of props.
export default function Page(): ReactElement {
  return (
    <main>
      <TabsPanels
        aria-label="Packages"
        tabs={mapTuple(packages, (key) => ({ key, tab: key }))}
        panels={mapTuple(packages, (name) => (
          <Version key={name} name={name} />
        ))}
        defaultActiveKey="react"
      />
      <TabsPanels
        aria-label="Elements"
        tabs={[
          <Tab key="locked" disabled>
            Locked
          </Tab>,
          <Tab key="open">Open</Tab>,
          <GuardedTab key="secret" label="Secret" allowed={false} />,
          <GuardedTab key="guarded" label="Guarded" allowed />,
        ]}
        panels={{
          0: <p>Locked panel</p>,
          1: <p>Open panel</p>,
          2: <p>Secret panel</p>,
          3: (
            <Suspense fallback="Loading">
              <Streamed />
            </Suspense>
          ),
        }}
      />
      <TabPairs
        aria-label="Pairs"
        findInPage
        pairs={[
          { label: <b>One</b>, panel: <p>First</p> },
          { tab: 'Two', panel: <Version name="react-dom" /> },
        ]}
      >
        <TabList />
        <PanelList />
      </TabPairs>
      <Linked />
    </main>
  );
}
