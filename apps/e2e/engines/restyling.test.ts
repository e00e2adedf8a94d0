import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from 'tooling/chromium';
import { fromRoot } from 'tooling/fromRoot';
import { servePage } from '../support/servePage.ts';

// A rule with [hidden], [style] or [class] on an ancestor makes Chromium restyle whole subtrees.
test('with the stylesheet, a return to a cached panel does not restyle its content', async () => {
  const [browser, site] = await Promise.all([
    launchChromium(),
    servePage(fromRoot('apps/e2e/engines/page')),
  ]);
  onTestFinished(async () => {
    await Promise.all([browser.close(), site.stop()]);
  });
  const page = await browser.newPage();
  await page.goto(site.url);
  await page.evaluate(() => window.addStyles('stylesheet'));
  await page.evaluate(() => window.show({ scene: 'Cached' }));
  const select = (name) =>
    page.evaluate((id) => (document.getElementById(id).click(), window.rest()), `set-tab-${name}`);
  await select('b');

  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await select('a');
  const { traceEvents } = JSON.parse((await browser.stopTracing()).toString());
  const counts = traceEvents
    .filter(({ name }) => name === 'UpdateLayoutTree')
    .map(({ args }) => args.elementCount);
  expect(counts).not.toEqual([]);
  // A panel holds over 30.
  expect(Math.max(...counts)).toBeLessThan(20);
});
