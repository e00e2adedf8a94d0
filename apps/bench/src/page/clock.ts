// Must load before React. Deferred work (React's scheduler, animation frames, short timers and
// observer callbacks) goes into one queue that `settle` drains back to back. So follow-up renders
// count, and waiting for frames does not. Layout counts only where a library forces it.
import { timed } from './input.ts';

const SHORT_TIMER = 20;
const realFrame = requestAnimationFrame;
const realTimeout = window.setTimeout.bind(window);
const realClear = clearTimeout;

const queue = new Map<number, () => void>();
// Clear of the browser's own timer ids.
let lastId = 1e9;

function enqueue(job: () => void): number {
  queue.set(++lastId, job);
  return lastId;
}

type Callback = (...args: unknown[]) => void;

function deferring(Observer: Function): Function {
  return new Proxy(Observer, {
    construct: (target, [callback, options]: [Callback, unknown]) =>
      Reflect.construct(target, [
        (...args: unknown[]) => enqueue(() => callback(...args)),
        options,
      ]),
  });
}

Object.assign(window, {
  // React's scheduler prefers this to MessageChannel.
  setImmediate: enqueue,
  requestAnimationFrame: (callback: Callback) => enqueue(() => callback(performance.now())),
  cancelAnimationFrame: (id: number) => queue.delete(id),
  setTimeout: (callback: Callback, delay = 0, ...args: unknown[]) =>
    delay > SHORT_TIMER ? realTimeout(callback, delay, ...args) : enqueue(() => callback(...args)),
  clearTimeout: (id: number) => queue.delete(id) || realClear(id),
  ResizeObserver: deferring(ResizeObserver),
  IntersectionObserver: deferring(IntersectionObserver),
});

/** Milliseconds spent draining the queue, until a real frame passes and adds nothing to it. */
export async function settle(): Promise<number> {
  const deadline = performance.now() + 120_000;
  let spent = 0;
  do {
    for (const [id, job] of queue) {
      queue.delete(id);
      spent += await timed(job);
      if (performance.now() > deadline) throw new Error('The page never settled.');
    }
    await new Promise((done) => realFrame(() => realTimeout(done)));
  } while (queue.size);
  return spent;
}
