// Ctrl+F, typed into the browser's own search bar. An anchor or a scripted `beforematch` can open a
// panel that the search cannot see, so neither stands in for it.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startDesktop } from '../support/desktop.ts';
import { launchOnDesktop } from '../support/launchOnDesktop.ts';
import { servePage } from '../support/servePage.ts';
import { sourceAliases } from 'tooling/sourceAliases';
import { engines } from './helpers.ts';

describe.each(engines.filter((engine) => engine !== 'webkit'))('Ctrl+F in %s', (engine) => {
  let desktop, site, browser, page;
  beforeAll(async () => {
    desktop = await startDesktop();
    site = await servePage(join(import.meta.dirname, 'find'), {
      resolve: { alias: sourceAliases },
    });
    browser = await launchOnDesktop(engine, desktop);
    page = await browser.newPage({ viewport: null });
  });
  afterAll(async () => {
    await browser?.close();
    await site?.stop();
    await desktop?.stop();
  });

  const xdotool = (command) => execFileSync('xdotool', command.split(' '), { env: desktop.env });
  const tab = (name) => page.getByRole('tab', { name, exact: true });

  async function expectOnScreen(word) {
    const isOnScreen = async (element) => {
      // By then React has committed, which is when a scroll could be lost.
      await new Promise((done) => setTimeout(done, 200));
      const { top, bottom } = element.getBoundingClientRect();
      return element.checkVisibility() && top >= -1 && bottom <= innerHeight + 1;
    };
    await expect.poll(() => page.getByText(word).evaluate(isOnScreen)).toBe(true);
  }

  /** Searches for a word, and expects it on screen with these tabs selected. */
  async function expectToFind(word, ...tabs) {
    xdotool(`key ctrl+f sleep 0.5 key ctrl+a type --delay 40 ${word}`);
    for (const name of tabs) {
      await expect.poll(() => tab(name).getAttribute('aria-selected')).toBe('true');
    }
    await expectOnScreen(word);
    xdotool('key Escape sleep 0.2');
  }

  describe.each(['plain', 'cache'])('%s panels', (mode) => {
    async function open(...clicks) {
      await page.goto(`${site.url}?${mode}`);
      await tab('A').waitFor();
      xdotool('mousemove 600 600 click 1');
      for (const name of clicks) await page.getByText(name, { exact: true }).click();
    }

    test('a panel that the user or a search has left is found, in each of several sets', async () => {
      await open('B', 'D');
      await expectToFind('apricot', 'A');
      await expectToFind('lychee', 'C');
      await expectToFind('mango', 'B');
    });

    test('a panel of a nested set is found, visited or not', async () => {
      await open();
      await expectToFind('quince', 'D', 'Y');
      await tab('C').click();
      await expectToFind('walnut', 'D', 'X');
    });

    test('a panel is found once its tab is enabled, or findInPage is turned on', async () => {
      await open('+');
      await expectToFind('guava', 'F');
      await expectToFind('papaya', 'H');
    });

    // The search bar searches again at each letter, which would hide a fault of the first try.
    test.each([
      ['in a nested set', 'quince'],
      ['in a closed details', 'rhubarb'],
    ])('a text fragment shows a word %s', async (_, word) => {
      await open();
      await page.evaluate((text) => void (location.hash = `:~:text=${text}`), word);
      await expectOnScreen(word);
    });
  });
});
