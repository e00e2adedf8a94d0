import { exec } from 'node:child_process';
import { cpSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, inject, onTestFinished } from 'vitest';
import { launchChromium } from 'tooling/chromium';
import { fromRoot } from 'tooling/fromRoot';
import { startServer } from '../support/startServer.ts';
import { watchForErrors } from '../support/watchForErrors.ts';

// A user's shell: without what the test runner and the workspace have added.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(NODE_ENV|NODE_PATH|VITEST.*)$/.test(name)),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
};

export function run(command, cwd, moreEnv) {
  return new Promise((resolve, reject) => {
    exec(command, { cwd, env: { ...env, ...moreEnv } }, (error, output, log) =>
      error ? reject(new Error(error.message + output)) : resolve(output + log),
    );
  });
}

/** Copies an app out of the checkout, and installs its locked packages and the library by `command`. */
export async function install(app, command = `npm install "${inject('tarball')}"`) {
  const folder = mkdtempSync(join(inject('scratch'), `${app}-`));
  cpSync(fromRoot(`apps/consumers/${app}`), folder, { recursive: true });
  // npm 12 allows no git dependency by default, and this makes npm 11 do the same.
  await run(`${command} --prefer-offline --no-audit --no-fund`, folder, {
    npm_config_allow_git: 'none',
  });
  return folder;
}

/** Adds recipes with the real shadcn CLI, from the built Storybook's registry. */
export function addRecipes(folder, ...names) {
  const urls = names.map((name) => `${inject('showcase')}r/${name}.json`);
  const shadcn = fromRoot('apps/e2e/node_modules/.bin/shadcn');
  return run(`"${shadcn}" add ${urls.join(' ')}`, folder, { npm_config_prefer_offline: 'true' });
}

/** A shadcn app has this theme already. */
export function addTheme(folder) {
  cpSync(fromRoot('apps/showcase/src/stories/shadcnTheme.css'), join(folder, 'src/theme.css'));
}

export const tab = (page, name) => page.getByRole('tab', { name, exact: true });

export const expectPanels = (page, texts) =>
  expect.poll(() => page.locator('[role=tabpanel]:not([hidden])').allTextContents()).toEqual(texts);

// The tests of a file share one browser, and one server for each command.
const servers = new Map();
let browser;
afterAll(async () => {
  await browser?.close();
  for (const server of servers.values()) server.stop();
});

/** The URL of an app's server, which is started if need be. */
export async function serve(commandFor, cwd) {
  const name = `${cwd} ${commandFor(0)}`;
  if (!servers.has(name)) servers.set(name, await startServer(commandFor, { cwd, env }));
  return servers.get(name).url;
}

/** Opens a page of an app. Any error on the page fails the test. */
export async function visit(commandFor, cwd, path = '') {
  const url = await serve(commandFor, cwd);
  // Playwright lifts the limit on changes of URL, which users have.
  browser ??= await launchChromium({ ignoreDefaultArgs: ['--disable-ipc-flooding-protection'] });
  const page = await browser.newPage();
  const errors = watchForErrors(page);
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(url + path);
  return page;
}
