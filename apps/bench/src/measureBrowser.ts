import type { Browser, Page } from 'playwright';
import { fromRoot } from 'tooling/fromRoot';
import { ELEMENTS, OURS, STYLED, WRAPPED } from './libraries.ts';
import { openPage } from './openPage.ts';
import { inTurn } from './samples.ts';
import type { Samples } from './samples.ts';

interface Run {
  count: number;
  /** How many samples a library gives in one turn, if it has the time. */
  repeats: number;
  only?: (library: string) => boolean;
}

const SWITCHES = 3;
/** Milliseconds after which a turn ends. The slowest peers take longer for one mount. */
const TURN = 500;
const growing = [OURS, ELEMENTS, WRAPPED];
const isCompared = (name: string): boolean => name !== WRAPPED;

const runs: Run[] = [
  { count: 5, repeats: 5, only: isCompared },
  { count: 100, repeats: 3, only: isCompared },
  { count: 1000, repeats: 3 },
  { count: 10_000, repeats: 1, only: (name) => growing.includes(name) },
];

async function openStage(browser: Browser, library: string): Promise<Page> {
  const page = await openPage(
    browser,
    library,
    `import { createStage } from './page/stage.tsx';
    import * as adapter from './adapters/${library}.tsx';
    globalThis.stage = createStage(adapter);`,
  );
  if (library === STYLED) {
    await page.addStyleTag({ path: fromRoot('packages/tabs-panels/dist/styles.css') });
  }
  return page;
}

/** Milliseconds for the mount, and then for each switch. */
function play(page: Page, count: number): Promise<number[]> {
  return page.evaluate(
    async ([tabs, switches]) => {
      stage.prepare(tabs);
      const times = [await stage.mount()];
      for (let index = 1; index <= switches; index++) times.push(await stage.switchTo(index));
      await stage.unmount();
      return times;
    },
    [count, SWITCHES] as const,
  );
}

/** The first play of a turn is dropped, unless it is the only one: it grows the page's heap. */
async function takeTurn(page: Page, run: Run): Promise<number[][]> {
  const end = performance.now() + TURN;
  const plays: number[][] = [];
  do plays.push(await play(page, run.count));
  while (plays.length <= run.repeats && performance.now() < end);
  return plays.length > 1 ? plays.slice(1) : plays;
}

/** Bytes of JavaScript heap that stay in use for each mounted tab. */
async function heapPerTab(page: Page, count: number): Promise<number> {
  const session = await page.context().newCDPSession(page);
  const inUse = async (): Promise<number> => {
    await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize;
  };
  await page.evaluate((tabs) => stage.prepare(tabs), count);
  const before = await inUse();
  await page.evaluate(() => stage.mount());
  return ((await inUse()) - before) / count;
}

export async function measureBrowser(
  browser: Browser,
  libraries: readonly string[],
  rounds: number,
  samples: Samples,
): Promise<void> {
  const openWarm = async (library: string): Promise<Page> => {
    const page = await openStage(browser, library);
    for (const count of [50, 10, 10, 10]) await play(page, count);
    return page;
  };

  console.error('Measuring small panels');
  for (let round = 0; round < rounds; round++) {
    for (const library of inTurn(libraries, round)) {
      const page = await openWarm(library);
      for (const run of runs.filter(({ only }) => only?.(library) ?? true)) {
        const count = run.count.toLocaleString('en');
        const plays = await takeTurn(page, run);
        samples.addRound(
          `mount ${count}`,
          library,
          plays.map(([mount]) => mount!),
        );
        samples.addRound(
          `click ${count}`,
          library,
          plays.flatMap((times) => times.slice(1)),
        );
      }
      await page.close();
    }
  }

  // In fresh pages: what an earlier run left behind would be freed in the middle.
  for (const [library, count] of [
    ...libraries.map((name) => [name, 1000] as const),
    ...growing.map((name) => [name, 10_000] as const),
  ]) {
    const page = await openWarm(library);
    samples.addRound(`heap ${count.toLocaleString('en')}`, library, [
      await heapPerTab(page, count),
    ]);
    await page.close();
  }
}
