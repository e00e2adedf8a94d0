import { flushSync } from 'react-dom';
import { placesHint, useHints, withoutFlushWarning } from './hints.js';

interface Development {
  placesHint: typeof placesHint;
  useHints: typeof useHints;
  withoutFlushWarning: typeof withoutFlushWarning;
}

function load(): Development | undefined {
  try {
    // A bundler replaces just this expression, so `typeof process` cannot guard it.
    if (process.env.NODE_ENV !== 'production') return { placesHint, useHints, withoutFlushWarning };
  } catch {
    // There is no bundler, and so no `process`.
  }
  return undefined;
}

/** What only a development build has. A production bundle drops all of it. */
export const development = /* @__PURE__ */ load();

/** Renders `update` at once, or straight after the effect that this is called from. */
export function flush(update: () => void): void {
  if (development) development.withoutFlushWarning(() => flushSync(update));
  else flushSync(update);
}
