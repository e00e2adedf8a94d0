import type { Browser, Page } from 'playwright';
import { fromRoot } from '../../e2e/support/fromRoot.ts';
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
const TURN = 1500;
const growing = [OURS, ELEMENTS, WRAPPED];
const isCompared = (name: string): boolean => name !== WRAPPED;

const runs: Run[] = [
  { count: 5, repeats: 9, only: isCompared },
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

/**
 * The first play of a turn is dropped. A page that has been idle may have had its garbage collected,
 * and then mounts two or three times as slowly, by a factor that differs between libraries.
 */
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
  const pages = new Map<string, Page>();
  const openWarm = async (library: string): Promise<Page> => {
    const page = await openStage(browser, library);
    await play(page, 50);
    return page;
  };
  for (const library of libraries) pages.set(library, await openWarm(library));

  for (const run of runs) {
    const count = run.count.toLocaleString('en');
    console.error(`Measuring ${count} tabs`);
    for (let round = 0; round < rounds; round++) {
      for (const library of inTurn(libraries.filter(run.only ?? Boolean), round)) {
        for (const [mount, ...switches] of await takeTurn(pages.get(library)!, run)) {
          samples.add(`mount ${count}`, library, mount!);
          for (const time of switches) samples.add(`click ${count}`, library, time);
        }
      }
    }
  }

  // In fresh pages: what an earlier run left behind would be freed in the middle.
  for (const [library, count] of [
    ...libraries.map((name) => [name, 1000] as const),
    ...growing.map((name) => [name, 10_000] as const),
  ]) {
    const page = await openWarm(library);
    samples.add(`heap ${count.toLocaleString('en')}`, library, await heapPerTab(page, count));
    await page.close();
  }
}
