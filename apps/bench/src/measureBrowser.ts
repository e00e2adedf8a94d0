import type { Browser, Page } from 'playwright';
import { fromRoot } from '../../e2e/support/fromRoot.ts';
import { bundle } from './bundle.ts';
import { ELEMENTS, FLOOR, OURS, STYLED, WRAPPED } from './libraries.ts';
import type { Scenario } from './page/stage.tsx';
import { inTurn } from './samples.ts';
import type { Samples } from './samples.ts';

interface Run extends Scenario {
  /** The measures that it feeds. */
  mount?: string;
  switch: string;
  /** How many samples a library gives in one turn, if it has the time. */
  repeats: number;
  only?: (library: string) => boolean;
}

const SWITCHES = 3;
/** Milliseconds after which a turn ends. The slowest peers take longer for one mount. */
const TURN = 1500;
const growing = [OURS, ELEMENTS, WRAPPED];
const isCompared = (name: string): boolean => name !== WRAPPED;
const isLibrary = (name: string): boolean => isCompared(name) && name !== FLOOR;

const runs: Run[] = [
  { count: 5, repeats: 3, mount: 'mount 5', switch: 'click 5', only: isCompared },
  { count: 100, repeats: 3, mount: 'mount 100', switch: 'click 100', only: isCompared },
  { count: 1000, repeats: 3, mount: 'mount 1,000', switch: 'click 1,000' },
  { count: 100, repeats: 1, keyboard: true, switch: 'arrow key 100', only: isLibrary },
  { count: 100, repeats: 1, controlled: true, switch: 'controlled 100', only: isLibrary },
  {
    count: 20,
    repeats: 1,
    heavy: true,
    mount: 'heavy mount',
    switch: 'heavy click',
    only: isCompared,
  },
  {
    count: 10_000,
    repeats: 1,
    mount: 'mount 10,000',
    switch: 'click 10,000',
    only: (name) => growing.includes(name),
  },
];

/** A window for each library, because a background tab gets one frame a second. */
async function openStage(browser: Browser, library: string): Promise<Page> {
  const page = await browser.newPage();
  page.on('pageerror', (cause) => {
    throw new Error(`${library} failed.`, { cause });
  });
  // Answered here, with no server. The headers unlock fine timers.
  await page.route('**', (route) =>
    route.fulfill({
      contentType: 'text/html',
      headers: {
        'cross-origin-opener-policy': 'same-origin',
        'cross-origin-embedder-policy': 'require-corp',
      },
      body: '<!doctype html><title>Tabs</title><body>',
    }),
  );
  await page.goto('http://127.0.0.1/');
  if (library === STYLED) {
    await page.addStyleTag({ path: fromRoot('packages/tabs-panels/src/styles.css') });
  }
  await page.addScriptTag({
    content: await bundle(`
      import { createStage } from './page/stage.tsx';
      import * as adapter from './adapters/${library}.tsx';
      globalThis.stage = createStage(adapter);`),
  });
  return page;
}

/** Milliseconds for the mount, and then for each switch. */
function play(page: Page, { count, heavy, controlled, keyboard }: Scenario): Promise<number[]> {
  return page.evaluate(
    async ({ scenario, switches }) => {
      stage.prepare(scenario);
      const times = [await stage.mount()];
      for (let index = 1; index <= switches; index++) times.push(await stage.switchTo(index));
      await stage.unmount();
      return times;
    },
    { scenario: { count, heavy, controlled, keyboard }, switches: SWITCHES },
  );
}

/**
 * The first play of a turn is dropped. A page that has been idle may have had its garbage collected,
 * and then mounts two or three times as slowly, by a factor that differs between libraries.
 */
async function takeTurn(page: Page, run: Run): Promise<number[][]> {
  const end = performance.now() + TURN;
  const plays: number[][] = [];
  do plays.push(await play(page, run));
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
  await page.evaluate((scenario) => stage.prepare(scenario), { count });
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
    await play(page, { count: 50 });
    return page;
  };
  for (const library of libraries) pages.set(library, await openWarm(library));

  for (const run of runs) {
    console.error(`Measuring ${run.switch}`);
    for (let round = 0; round < rounds; round++) {
      for (const library of inTurn(libraries.filter(run.only ?? Boolean), round)) {
        for (const [mount, ...switches] of await takeTurn(pages.get(library)!, run)) {
          if (run.mount) samples.add(run.mount, library, mount!);
          for (const time of switches) samples.add(run.switch, library, time);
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
