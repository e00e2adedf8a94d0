import type { Browser } from 'playwright';
import { OURS } from './libraries.ts';
import { HOVER_MS, preloadingHeadings } from './measures.ts';
import { openPage } from './openPage.ts';
import { inTurn, Samples } from './samples.ts';

export const preloadingLibraries = [OURS, 'radix'];

export const preloadedName = (library: string): string => `${library}, preloaded`;

/** Each sample has a page of its own and real input, since a first visit happens only once. */
export async function measurePreloading(browser: Browser, rounds: number): Promise<Samples> {
  console.error('Measuring preloading');
  const turns = Object.keys(preloadingHeadings).flatMap((measure) =>
    preloadingLibraries.flatMap((library) =>
      [false, true].map((preloads) => ({ measure, library, preloads })),
    ),
  );
  const samples = new Samples();
  for (let round = 0; round < rounds; round++) {
    for (const { measure, library, preloads } of inTurn(turns, round)) {
      const page = await openPage(browser, library, `import './page/preloading.tsx';`);
      await page.evaluate((given) => preloading.mount(...given), [
        library,
        preloads,
        measure === 'fetch',
      ] as const);
      await page.getByRole('tab').nth(1).hover();
      await page.waitForTimeout(HOVER_MS);
      // Both are sent at once, or a library that selects on the press would have a head start.
      await Promise.all([page.mouse.down(), page.mouse.up()]);
      const time = await page.evaluate(() => preloading.time);
      samples.addRound(measure, preloads ? preloadedName(library) : library, [time]);
      await page.close();
    }
  }
  return samples;
}
