import type { Browser, BrowserContextOptions } from 'playwright';
import { viewport } from './Driver.ts';
import type { Driver } from './Driver.ts';

export async function playwrightDriver(
  browser: Browser,
  options?: BrowserContextOptions,
): Promise<Driver> {
  const page = await browser.newPage({ viewport, ...options });
  return {
    async goto(url) {
      await page.goto(url);
    },
    evaluate: (read, argument) =>
      page.evaluate(`(${read.toString()})(${JSON.stringify(argument)})`),
    click: (x, y, button) => page.mouse.click(x, y, { button }),
    move: (x, y) => page.mouse.move(x, y),
    press: (key, modifier) => page.keyboard.press(modifier ? `${modifier}+${key}` : key),
    type: (text) => page.keyboard.type(text),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
