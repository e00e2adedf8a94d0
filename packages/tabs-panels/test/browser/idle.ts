// After every test, and while its sets are still mounted: the kit has no frame or timer pending.
import { afterEach } from 'vitest';
import { natively } from './user';

// The setup file and a test that imports it must share one record.
const pending = (window.kitWaits ??= track());

function track() {
  const waits = new Map();
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [realStart, realStop] = [window[start], window[stop]];
    window[start] = (action, ...rest) => {
      // Any file of the source counts, so that moving one cannot take it out of this check.
      const caller = /(?<=:\d+)\/src\/[\w/.]+/.exec(new Error().stack.split('\n')[2]);
      if (!caller) return realStart(action, ...rest);
      const id = realStart(
        (...args) => {
          if (start !== 'setInterval') waits.delete(`${start} ${id}`);
          action(...args);
        },
        ...rest,
      );
      waits.set(`${start} ${id}`, caller[0]);
      return id;
    };
    window[stop] = (id) => (waits.delete(`${start} ${id}`), realStop(id));
  }
  return waits;
}

/** The files of the kit that are waiting for a frame or a timer. */
export const pendingWaits = () => [...pending.values()];

afterEach(async () => {
  // The longest wait of the kit is under a second.
  const deadline = performance.now() + 1500;
  while (pending.size && performance.now() < deadline) {
    await natively(() => new Promise((done) => setTimeout(done, 20)));
  }
  if (pending.size) throw new Error(`The kit has not come to rest: ${pendingWaits().join(', ')}`);
});
