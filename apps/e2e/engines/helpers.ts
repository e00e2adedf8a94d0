import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { launchEngine } from '../support/launchEngine.ts';
import { servePage } from '../support/servePage.ts';

export const engines = process.env.ENGINES.split(',');

/** Gives a block's tests the page of scenes in one engine. `open` loads it with some stylesheets. */
export function pageIn(engine, config, options) {
  const page = {};
  let site;
  beforeAll(async () => {
    site = await servePage(join(import.meta.dirname, 'page'), config);
    Object.assign(page, await launchEngine(engine, options));
  });
  afterAll(async () => {
    await page.close?.();
    await site?.stop();
  });

  page.open = async (...sheets) => {
    await page.goto(site.url);
    for (const sheet of sheets) await page.evaluate((name) => window.addStyles(name), sheet);
  };
  page.show = (props) => page.evaluate((given) => window.show(given), props);
  page.clickOn = async (id) => {
    const [x, y] = await page.evaluate((name) => {
      const box = document.getElementById(name).getBoundingClientRect();
      return [box.left + box.width / 2, box.top + box.height / 2].map(Math.round);
    }, id);
    await page.click(x, y, 'left');
    await page.evaluate(() => window.rest());
  };
  return page;
}
