import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Builder, Key } from 'selenium-webdriver';
import { viewport } from './Driver.ts';
import type { Driver, KeyName } from './Driver.ts';
import { startServer } from './startServer.ts';

const keys: Record<KeyName, string> = {
  ArrowLeft: Key.ARROW_LEFT,
  ArrowRight: Key.ARROW_RIGHT,
  ArrowUp: Key.ARROW_UP,
  ArrowDown: Key.ARROW_DOWN,
  Home: Key.HOME,
  End: Key.END,
  Tab: Key.TAB,
  Enter: Key.RETURN,
  Space: Key.SPACE,
  Delete: Key.DELETE,
  Escape: Key.ESCAPE,
};

/** WebKitGTK, which Playwright cannot drive, on a virtual display. */
export async function webkitDriver(executable: string): Promise<Driver> {
  const folder = mkdtempSync(join(tmpdir(), 'tabs-panels-webkit-'));
  const XAUTHORITY = join(folder, 'Xauthority');
  // A free port's number is also a free display's.
  const server = await startServer(
    (port) => `xvfb-run -n ${port} -f ${XAUTHORITY} ${executable} --host=127.0.0.1 --port=${port}`,
  );
  const env = { ...process.env, XAUTHORITY, DISPLAY: `:${new URL(server.url).port}` };
  const browser = await new Builder()
    .usingServer(server.url)
    .withCapabilities({ browserName: 'MiniBrowser' })
    .build();
  await browser.manage().window().setRect(viewport);

  return {
    goto: (url) => browser.get(url),
    evaluate: (read, argument) => browser.executeScript(read, argument),
    async click(x, y, button) {
      if (button === 'left') return browser.actions().move({ x, y, duration: 0 }).click().perform();
      // This WebDriver releases the left button whichever was pressed, so the display is asked.
      const top = await browser.executeScript<number>('return screenY + outerHeight - innerHeight');
      execFileSync(
        'xdotool',
        ['mousemove', `${x}`, `${top + y}`, 'click', '2', 'mousemove', '0', '0'],
        { env },
      );
    },
    move: (x, y) => browser.actions().move({ x, y, duration: 0 }).perform(),
    press: (key, modifier) =>
      modifier
        ? browser.actions().keyDown(Key.SHIFT).sendKeys(keys[key]).keyUp(Key.SHIFT).perform()
        : browser.actions().sendKeys(keys[key]).perform(),
    type: (text) => browser.actions().sendKeys(text).perform(),
    screenshot: async () => Buffer.from(await browser.takeScreenshot(), 'base64'),
    async close() {
      await browser.quit().finally(server.stop);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
