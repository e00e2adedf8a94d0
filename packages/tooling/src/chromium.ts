import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import type { Browser, LaunchOptions } from 'playwright';
import { findExecutable } from './findExecutable.ts';

/** The browser in `CHROMIUM`, else an installed Chrome or Chromium, else Playwright's own build. */
function findChromium(): string | undefined {
  const { CHROMIUM, PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programFiles32 } = process.env;
  if (CHROMIUM) return existsSync(CHROMIUM) ? CHROMIUM : undefined;
  const usualPlaces = [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, programFiles32, LOCALAPPDATA].flatMap((folder) =>
      folder ? [join(folder, 'Google/Chrome/Application/chrome.exe')] : [],
    ),
    chromium.executablePath(),
  ];
  return (
    findExecutable('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ??
    usualPlaces.find(existsSync)
  );
}

/** With no browser, this ends the process: one line says more than a failure of every test. */
export function chromiumOptions(): LaunchOptions {
  const executablePath = findChromium();
  if (!executablePath) {
    console.error(
      process.env.CHROMIUM
        ? `CHROMIUM names no file: ${process.env.CHROMIUM}`
        : 'No browser found: install Chrome or Chromium, run `npx playwright install chromium`, or set CHROMIUM to its path.',
    );
    process.exit(1);
  }
  return {
    executablePath,
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync'],
  };
}

export function launchChromium(options?: LaunchOptions): Promise<Browser> {
  const base = chromiumOptions();
  return chromium.launch({
    ...base,
    ...options,
    args: [base.args ?? [], options?.args ?? []].flat(),
  });
}
