import { flushSync } from 'react-dom';

type Flush = (update: () => void) => void;

/**
 * Inside an effect, `flushSync` waits until the effect is over, which printing allows for. React then
 * logs a warning that the app cannot act on. React has no way to ask whether an effect is running, so
 * `console.error` is replaced for the length of the call, to drop that one warning.
 */
function flushQuietly(update: () => void): void {
  const { error } = console;
  console.error = (...parts: unknown[]) => {
    if (!String(parts[0]).includes('flushSync was called from inside')) error(...parts);
  };
  try {
    flushSync(update);
  } finally {
    console.error = error;
  }
}

function chooseFlush(): Flush {
  try {
    // The test is written out here, so that a bundler drops `flushQuietly` from a production build.
    if (process.env.NODE_ENV !== 'production') return flushQuietly;
  } catch {
    // There is no bundler, and so no `process`.
  }
  return flushSync;
}

export const flush = /* @__PURE__ */ chooseFlush();
