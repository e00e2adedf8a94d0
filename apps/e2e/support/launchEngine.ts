import { firefox } from 'playwright';
import type { BrowserContextOptions } from 'playwright';
import { launchChromium } from 'tooling/chromium';
import type { Driver } from './Driver.ts';
import { findExecutable } from 'tooling/findExecutable';
import { playwrightDriver } from './playwrightDriver.ts';
import { webkitDriver } from './webkitDriver.ts';

export const engines = (process.env.ENGINES ?? 'chromium,firefox,webkit').split(',');

function required(...names: string[]): string {
  const path = findExecutable(...names);
  if (!path) throw new Error(`${names[0]} is not on PATH. .ci/run lists the Debian packages.`);
  return path;
}

export async function launchEngine(
  engine: 'chromium' | 'firefox' | 'webkit',
  options?: BrowserContextOptions,
): Promise<Driver> {
  if (engine === 'webkit') return webkitDriver(required('WebKitWebDriver'));
  if (engine === 'chromium') return playwrightDriver(await launchChromium(), options);
  const executablePath = required('firefox-esr', 'firefox');
  return playwrightDriver(
    await firefox.launch({ channel: 'moz-firefox', executablePath }),
    options,
  );
}
