import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';
import { launchChromium } from '../support/chromium.ts';
import { watchForErrors } from '../support/watchForErrors.ts';

/** Gives a file's tests a way to open the static Storybook. Any error on the page fails them. */
export function showcaseOpener() {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  return async (path, options) => {
    const page = await browser.newPage({ viewport: { width: 1200, height: 800 }, ...options });
    const errors = watchForErrors(page);
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(inject('showcase') + path);
    return page;
  };
}

export const story = (id) => `iframe.html?id=${id}`;
export const tab = (page, name) => page.getByRole('tab', { name });
export const labels = async (page, options) =>
  (await page.getByRole('tab', options).allTextContents()).map((text) =>
    text.replace('×', '').trim(),
  );

/** Lifts the focused tab. dnd-kit hears the next key only after a timer of its own. */
export async function lift(page) {
  await page.keyboard.press('Space');
  await page.getByText(/is at position/).waitFor({ state: 'attached' });
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
}
