import { firefox } from 'playwright';
import type { Browser } from 'playwright';
import { launchChromium } from 'tooling/chromium';
import type { Desktop } from './desktop.ts';
import { findExecutable } from 'tooling/findExecutable';

/** A browser in a real window, which has a search bar and which a screen reader can read. */
export function launchOnDesktop(
  engine: 'chromium' | 'firefox',
  { env }: Desktop,
): Promise<Browser> {
  if (engine === 'chromium') {
    const args = ['--force-renderer-accessibility', '--disable-gpu'];
    return launchChromium({ env, headless: false, args });
  }
  const executablePath = findExecutable('firefox-esr', 'firefox');
  return firefox.launch({ env, headless: false, channel: 'moz-firefox', executablePath });
}
