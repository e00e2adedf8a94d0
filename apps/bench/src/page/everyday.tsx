// The page that people write: six tabs with a table each, inline, under a parent that holds the
// selection and a search field.
import { useLayoutEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import type { Root } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import type { EverydayMeasure } from '../measures.ts';
import type { Adapter } from './adapter.ts';
import { click, timed, type } from './input.ts';
import { isShowing, makeItems, tabsIn } from './items.tsx';

const [TABS, ROWS, COLUMNS] = [6, 200, 5];
const REPEATS = 4;

declare global {
  var playEveryday: () => Promise<Record<EverydayMeasure, number[]>>;
}

const times = (length: number): number[] => Array.from({ length }, (_, index) => index);

function Cell({ text }: { text: string }): ReactElement {
  return (
    <td>
      <span>{text}</span>
    </td>
  );
}

function Row({ id, row }: { id: string; row: number }): ReactElement {
  return (
    <tr>
      {times(COLUMNS).map((column) => (
        <Cell key={column} text={`${id} ${row * 7 + column}`} />
      ))}
    </tr>
  );
}

/** Not memoised, as most panels are not. */
function Table({ id }: { id: string }): ReactElement {
  return (
    <table data-content={id}>
      <tbody>
        {times(ROWS).map((row) => (
          <Row key={row} id={id} row={row} />
        ))}
      </tbody>
    </table>
  );
}

/** Until the page is painted, and whatever a library has put off is done. */
function rest(): Promise<unknown> {
  return new Promise((done) =>
    requestAnimationFrame(() => setTimeout(() => requestIdleCallback(done, { timeout: 500 }), 30)),
  );
}

export function createEveryday(
  { default: Tabs, control }: Adapter,
  keeps: boolean,
): typeof playEveryday {
  function Page({ onMount }: { onMount?: () => void }): ReactElement {
    const [id, setId] = useState('t0');
    const [query, setQuery] = useState('');
    useLayoutEffect(() => onMount?.(), [onMount]);
    const items = makeItems(TABS, (each) => <Table id={each} />);
    return (
      <>
        <input
          aria-label="Search"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        <Tabs items={items} {...(keeps && { keeps })} {...control?.(id, (next) => setId(next))} />
      </>
    );
  }

  return async () => {
    const host = document.body.appendChild(document.createElement('div'));

    /** Adds style and layout to a step's script, and any wait until the tab at `index` shows. */
    async function finish(step: Promise<number>, index: number): Promise<number> {
      const layOut = (): Promise<number> => timed(() => host.offsetHeight);
      let spent = (await step) + (await layOut());
      while (!isShowing(host, index, TABS)) {
        const start = performance.now();
        await new Promise((done) => setTimeout(done));
        await layOut();
        spent += performance.now() - start;
        if (spent > 10_000) throw new Error(`Tab ${index} is not the one shown.`);
      }
      await rest();
      return spent;
    }

    async function each(
      indexes: number[],
      step: (index: number) => Promise<number>,
    ): Promise<number[]> {
      const spent: number[] = [];
      for (const index of indexes) spent.push(await step(index));
      return spent;
    }

    let root: Root = createRoot(host);
    const visit = (index: number): Promise<number> =>
      finish(click(tabsIn(host)[index]!, true), index);
    const mount = [
      await finish(
        timed(() => flushSync(() => root.render(<Page />))),
        0,
      ),
    ];
    const firstVisit = await each(times(TABS).slice(1), visit);
    const back = await each(times(REPEATS), visit);
    const keystroke = await each(times(REPEATS), () =>
      finish(type(host.querySelector('input')!), REPEATS - 1),
    );
    root.unmount();

    host.innerHTML = renderToString(<Page />);
    await rest();
    const start = performance.now();
    const hydrated = new Promise<void>(
      (done) => (root = hydrateRoot(host, <Page onMount={done} />)),
    );
    const hydration = [
      await finish(
        hydrated.then(() => performance.now() - start),
        0,
      ),
    ];
    root.unmount();
    host.remove();
    return { return: back, keystroke, 'first visit': firstVisit, mount, hydration };
  };
}
