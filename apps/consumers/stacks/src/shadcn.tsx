import type { ReactElement } from 'react';
import { Tab } from 'tabs-panels';
// The test adds this file with the shadcn CLI.
import { TabPairs, Tabs } from './components/tabs-panels/shadcn/tabs';

// @ts-expect-error b has no panel.
export const missing = <Tabs tabs={['a', 'b']} panels={{ a: 1 }} />;
// @ts-expect-error b names no tab.
export const unknown = <TabPairs pairs={[{ key: 'a', label: 'a', panel: 1 }]} activeKey="b" />;

/** The second segment of the path is the theme. */
export function shadcnApp(): ReactElement {
  return (
    <div className={`${location.pathname.split('/')[2]} flex h-96 flex-col bg-background`}>
      <link rel="stylesheet" href="/shadcn.css" precedence="app" />
      <Tabs
        className="flex-1"
        tabs={[
          'a',
          {
            key: 'b',
            label: 'b',
            tabProps: { className: 'px-1 aria-selected:bg-black dark:aria-selected:bg-black' },
          },
          { key: 'c', tab: <Tab className="px-0.5">c</Tab> },
        ]}
        panels={{ a: <input aria-label="Name" />, b: 'Panel b', c: 'Panel c' }}
      />
    </div>
  );
}
