// Reads and uses tabs on a Playwright page or in a frame.
import type { FrameLocator, Locator, Page } from 'playwright';
import { expect } from 'vitest';

type Scope = Page | FrameLocator | Locator;
type Point = { x: number; y: number };
type Touch = (
  type: 'touchStart' | 'touchMove' | 'touchEnd',
  ...points: Point[]
) => Promise<unknown>;

export const tab = (scope: Scope, name: string): Locator => scope.getByRole('tab', { name });
export const button = (scope: Scope, name: string): Locator => scope.getByRole('button', { name });

export async function labels(scope: Scope, options?: { selected: boolean }): Promise<string[]> {
  const texts = await scope.getByRole('tab', options).allTextContents();
  return texts.map((text) => text.replace('×', '').trim());
}

export async function expectSelected(scope: Scope, ...names: string[]): Promise<void> {
  await expect.poll(() => labels(scope, { selected: true })).toEqual(names);
}

export async function expectAnnounced(scope: Scope, text: string): Promise<void> {
  await expect.poll(() => scope.locator('[aria-live]').allTextContents()).toContain(text);
}

export async function centre(locator: Locator): Promise<Point> {
  const { x, y, width, height } = (await locator.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

/** Returns a function that sends a real touch event. */
export async function touchscreen(page: Page): Promise<Touch> {
  const session = await page.context().newCDPSession(page);
  return (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
}

export async function swipe(page: Page, locator: Locator, distance: number): Promise<void> {
  const touch = await touchscreen(page);
  const { x, y } = await centre(locator);
  await touch('touchStart', { x, y });
  for (const part of [0.3, 0.6, 1]) await touch('touchMove', { x: x + distance * part, y });
  await touch('touchEnd');
}
