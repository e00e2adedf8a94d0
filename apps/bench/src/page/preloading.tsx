// A first visit after a hover, with and without preloading, on a page that has shown only one tab.
import * as Radix from '@radix-ui/react-tabs';
import { startTransition, useEffect, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { TabPairs } from 'tabs-panels';
import { usePreload } from '../../../showcase/src/recipes/preloading/usePreload.tsx';
import { FETCH_MS } from '../measures.ts';
import { Table } from './Table.tsx';

declare global {
  var preloading: {
    mount: (library: string, preloads: boolean, fetches: boolean) => void;
    /** Milliseconds from the next press of the pointer until the second tab's table is laid out. */
    time: Promise<number>;
  };
}

const ids = ['t0', 't1', 't2'];

interface PageProps {
  preloads: boolean;
  Panel: typeof Table;
}

function FetchedTable({ id }: { id: string }): ReactElement {
  const [isLoaded, setIsLoaded] = useState(id === ids[0]);
  useEffect(() => {
    const timer = setTimeout(() => setIsLoaded(true), FETCH_MS);
    return () => clearTimeout(timer);
  }, []);
  return isLoaded ? <Table id={id} /> : <p>Loading</p>;
}

function Ours({ preloads, Panel }: PageProps): ReactElement {
  const preload = usePreload();
  const pairs = ids.map((id) => ({ key: id, label: id, panel: <Panel id={id} /> }));
  return <TabPairs cachePanels pairs={preloads ? pairs.map(preload) : pairs} />;
}

/** Radix gets the same help: after the same rest, a transition mounts the panel with `forceMount`. */
function Peer({ preloads, Panel }: PageProps): ReactElement {
  const [preloaded, setPreloaded] = useState<string>();
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  function start(id: string): void {
    clearTimeout(timer.current);
    if (preloads) timer.current = setTimeout(() => startTransition(() => setPreloaded(id)), 60);
  }
  return (
    <Radix.Root defaultValue={ids[0]}>
      <style>{'[role=tabpanel][data-state=inactive] { display: none }'}</style>
      <Radix.List>
        {ids.map((id) => (
          <Radix.Trigger key={id} value={id} onPointerMove={() => start(id)}>
            {id}
          </Radix.Trigger>
        ))}
      </Radix.List>
      {ids.map((id) => (
        <Radix.Content key={id} value={id} forceMount={id === preloaded || undefined}>
          <Panel id={id} />
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}

function timeNextVisit(): Promise<number> {
  return new Promise((done) => {
    // The event's own time counts any wait for work that preloading has started.
    let start: number;
    addEventListener('pointerdown', ({ timeStamp }) => (start = timeStamp), true);
    new MutationObserver(() => {
      const table = document.querySelector(`[data-content=${ids[1]}]`);
      if (!table?.checkVisibility()) return;
      table.getBoundingClientRect();
      done(performance.now() - start);
    }).observe(document.body, { subtree: true, childList: true, attributes: true });
  });
}

globalThis.preloading = {
  time: timeNextVisit(),
  mount(library, preloads, fetches) {
    const Page = library === 'radix' ? Peer : Ours;
    const root = createRoot(document.body.appendChild(document.createElement('div')));
    flushSync(() =>
      root.render(<Page preloads={preloads} Panel={fetches ? FetchedTable : Table} />),
    );
  },
};
