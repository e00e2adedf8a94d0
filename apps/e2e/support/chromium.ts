import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { chromium } from 'playwright';
import type { Browser, LaunchOptions } from 'playwright';
import { findExecutable } from './findExecutable.ts';

function findInstalled(): string | undefined {
  const { CHROMIUM, PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programFiles32 } = process.env;
  if (CHROMIUM) {
    if (!existsSync(CHROMIUM)) throw new Error(`CHROMIUM names no file: ${CHROMIUM}`);
    return CHROMIUM;
  }
  const usualPlaces = [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, programFiles32, LOCALAPPDATA].flatMap((folder) =>
      folder ? [join(folder, 'Google/Chrome/Application/chrome.exe')] : [],
    ),
  ];
  return (
    findExecutable('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ??
    usualPlaces.find(existsSync)
  );
}

async function provide(): Promise<string> {
  if (process.platform === 'linux' && process.arch === 'x64') {
    // Told that it runs on Lambda, the package also unpacks the libraries that a bare Linux lacks.
    process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
    const { default: packaged } = await import('@sparticuz/chromium');
    return packaged.executablePath();
  }
  const manifest = createRequire(import.meta.url).resolve('playwright/package.json');
  execFileSync(process.execPath, [join(dirname(manifest), 'cli.js'), 'install', 'chromium'], {
    stdio: 'inherit',
  });
  return chromium.executablePath();
}

/** Finds Chrome or Chromium, or provides one. Throws rather than let a test be skipped. */
export async function chromiumOptions(): Promise<LaunchOptions> {
  return {
    executablePath: findInstalled() ?? (await provide()),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync'],
  };
}

export async function launchChromium(options?: LaunchOptions): Promise<Browser> {
  const base = await chromiumOptions();
  return chromium.launch({
    ...base,
    ...options,
    args: [base.args ?? [], options?.args ?? []].flat(),
  });
}
