import { getConfig } from '@testing-library/react';
import { onTestFinished } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';

/** Runs `action` with React scheduling as it does in an app, not waiting for `act`. */
export const natively = (action) => getConfig().asyncWrapper(action);

/** Real input, sent through the browser. */
export const user = Object.fromEntries(
  ['click', 'keyboard', 'tab', 'fill', 'hover', 'wheel'].map((name) => [
    name,
    (...args) => natively(() => userEvent[name](...args)),
  ]),
);

/** Waits until what has changed is painted. */
export const painted = () =>
  natively(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** Sets a media feature until the test ends. */
export async function emulate(name, value) {
  await cdp().send('Emulation.setEmulatedMedia', { features: [{ name, value }] });
  onTestFinished(() => cdp().send('Emulation.setEmulatedMedia', { features: [] }));
}
