import type { Browser, Page } from 'playwright';
import type { Mode } from './libraries.ts';
import { openPage } from './openPage.ts';
import { inTurn } from './samples.ts';
import type { Samples } from './samples.ts';

function open(browser: Browser, { library, keeps }: Mode): Promise<Page> {
  return openPage(
    browser,
    library,
    `import { createEveryday } from './page/everyday.tsx';
    import * as adapter from './adapters/${library}.tsx';
    document.head.appendChild(document.createElement('style')).append({ ...adapter }.hidingRules ?? '');
    globalThis.playEveryday = createEveryday(adapter, ${keeps});`,
  );
}

export async function measureEveryday(
  browser: Browser,
  modes: readonly Mode[],
  rounds: number,
  samples: Samples,
): Promise<void> {
  console.error('Measuring the everyday page');
  const pages = new Map<string, Page>();
  for (const mode of modes) pages.set(mode.name, await open(browser, mode));

  for (let round = 0; round < rounds; round++) {
    for (const name of inTurn([...pages.keys()], round)) {
      // The first play is dropped: a page that has been idle runs two or three times as slowly.
      const play = await pages.get(name)!.evaluate(() => playEveryday().then(playEveryday));
      for (const [measure, times] of Object.entries(play)) {
        for (const time of times) samples.add(measure, name, time);
      }
    }
  }
  for (const page of pages.values()) await page.close();
}
