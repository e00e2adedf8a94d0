import { readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';
import { launchChromium } from 'tooling/chromium';
import { fromRoot } from 'tooling/fromRoot';
import { watchForErrors } from '../support/watchForErrors.ts';

const allowedErrors = new WeakMap();

/** Lets one test's page log the error that the test is about to cause. */
export const allowErrors = (page, pattern) => void allowedErrors.set(page, pattern);

/** Gives a file's tests a way to open the static Storybook, or an app. Any error on the page fails them. */
export function showcaseOpener() {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  return async (path, options) => {
    const context = await browser.newContext({
      viewport: { width: 1200, height: 800 },
      ...options,
    });
    const page = await context.newPage();
    const errors = watchForErrors(page);
    onTestFinished(async () => {
      await context.close();
      expect(errors.filter((error) => !allowedErrors.get(page)?.test(error))).toEqual([]);
    });
    await page.goto(new URL(path, inject('showcase')).href);
    return page;
  };
}

export const PHONE = { viewport: { width: 375, height: 700 } };

/** The part of the Storybook's whole page that shows a story or a page of the manual. */
export const previewOf = (page) => page.frameLocator('#storybook-preview-iframe');

/** The pages in docs/, by their paths without `.md`. */
export const pageNames = readdirSync(fromRoot('docs'), { recursive: true }).flatMap(
  (file) => /^(.*)\.md$/.exec(file.replaceAll(sep, '/'))?.[1] ?? [],
);
export const readPage = (name) => readFileSync(fromRoot(`docs/${name}.md`), 'utf8');
export const pathOf = (name) => `?path=/docs/${name.replace('/', '-')}--docs`;

/** Goes to a page of the manual as the sidebar does, which is far quicker than loading Storybook again. */
export async function goToPage(page, name) {
  await page.evaluate(
    (path) => window.__STORYBOOK_ADDONS_CHANNEL__.emit('navigateUrl', path),
    pathOf(name),
  );
  await waitForPage(page, name);
}

export async function waitForPage(page, name) {
  const [, title] = /^# (.*)/.exec(readPage(name));
  await previewOf(page).locator('h1', { hasText: title }).waitFor();
}

export async function readIndex() {
  return Object.values((await (await fetch(`${inject('showcase')}index.json`)).json()).entries);
}
