// An app that uses the data panels recipe. Each prop comes from the page's query.
import * as Dialog from '@radix-ui/react-dialog';
import { useSuspenseQuery } from '@tanstack/react-query';
import { createContext, lazy, useContext, useState } from 'react';
import { TabList, TabPairs, TabsPanels, usePanelActive } from 'tabs-panels';
import { PrintablePanelList, useUrlKey } from 'tabs-panels/extras';
import { DataPanel } from '../components/tabs-panels/data-panels/DataPanel';
import { useLastShown } from '../components/tabs-panels/data-panels/useLastShown';
import { Tabs } from '../components/tabs-panels/design-system/Tabs';
import { usePreload } from '../components/tabs-panels/preloading/usePreload';

const names = ['Orders', 'Visits', 'Refunds'];
const RangeContext = createContext();

async function fetchReport(name, range) {
  const response = await fetch(`/api/${name}/${range}`);
  if (!response.ok) throw new Error('The report failed.');
  return response.text();
}

// An effect would miscount, because Strict Mode runs it again when Suspense shows the page again.
const countRender = (name) => window.renders.push(name);

function Report({ name, range }) {
  countRender(name);
  const { data } = useSuspenseQuery({
    queryKey: [name, range],
    queryFn: () => fetchReport(name, range),
    subscribed: usePanelActive(),
  });
  return (
    <>
      <p>{data}</p>
      <input aria-label={name} />
    </>
  );
}

function ReportFromContext({ name }) {
  return <Report name={name} range={useLastShown(useContext(RangeContext))} />;
}

function HeldPanel({ name, range }) {
  const shownRange = useLastShown(range);
  return (
    <DataPanel resetKeys={[shownRange]}>
      <Report name={name} range={shownRange} />
    </DataPanel>
  );
}

const Lazy = lazy(() => fetchReport('Lazy', 'week').then((text) => ({ default: () => text })));

function Reports({ range, mode }) {
  const [isOpen, setOpen] = useState(false);
  const preload = usePreload();
  const url = useUrlKey(names);
  if (mode === 'designSystem') {
    const panels = Object.fromEntries(
      names.map((name) => [name, <ReportFromContext key={name} name={name} />]),
    );
    return <Tabs items={names.map((key) => ({ key, label: key }))} panels={panels} />;
  }

  const dialog = (
    <Dialog.Root open={isOpen} onOpenChange={setOpen}>
      <Dialog.Trigger>Edit</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Content aria-describedby={undefined}>
          <Dialog.Title>Edit</Dialog.Title>
          <Dialog.Close onClick={() => url.onChange('Visits')}>Save</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
  const plainPanel = (name) => (
    <DataPanel onRetry={mode === 'lazy' ? () => location.reload() : undefined}>
      {mode === 'lazy' && name === 'Visits' ? <Lazy /> : <Report name={name} range={range} />}
      {mode === 'dialog' && name === 'Orders' && dialog}
    </DataPanel>
  );
  const isPlain = ['plain', 'dialog', 'lazy'].includes(mode);
  const pairs = names.map((key) => ({
    key,
    label: key,
    panel: isPlain ? plainPanel(key) : <HeldPanel name={key} range={range} />,
  }));
  return (
    <TabPairs
      pairs={mode === 'preload' ? pairs.map(preload) : pairs}
      cachePanels={mode === 'cachePanels' || mode === 'preload'}
      findInPage={mode === 'find'}
      lifetime={mode === 'paused' ? 'paused' : undefined}
      {...((mode === 'url' || isPlain) && url)}
    >
      {mode === 'print' ? [<TabList key="tabs" />, <PrintablePanelList key="panels" />] : undefined}
    </TabPairs>
  );
}

/** No recipe: only Visits takes the range. */
function BareReports({ range }) {
  return (
    <TabsPanels
      tabs={names}
      panels={{
        Orders: <Report name="Orders" range="week" />,
        Visits: <Report name="Visits" range={range} />,
        Refunds: 'No refunds.',
      }}
    />
  );
}

export function Dashboard(options) {
  const [range, setRange] = useState('week');
  const reports =
    options.mode === 'bare' ? (
      <BareReports range={range} />
    ) : (
      <Reports range={range} {...options} />
    );
  const outer = [
    { key: 'Reports', label: 'Reports', panel: reports },
    { key: 'Help', label: 'Help', panel: 'Ask us.' },
  ];
  return (
    <RangeContext.Provider value={range}>
      <select aria-label="Range" value={range} onChange={(event) => setRange(event.target.value)}>
        <option>week</option>
        <option>month</option>
      </select>
      {options.mode === 'nested' ? <TabPairs pairs={outer} /> : reports}
    </RangeContext.Provider>
  );
}

window.renders = [];
