const TIME_LIMIT_MS = 1000;
/** Time alone is no proof of a loop, because `confirm()` waits for the user. */
const MIN_CHECKS = 100;

let start = 0;
let checks = 0;

/** Throws if the visitor's code has kept the browser busy for too long. addTimeChecks.ts adds the calls. */
export function checkTime(): void {
  if (checks++ === 0) {
    start = performance.now();
    setTimeout(() => (checks = 0));
  }
  if (checks > MIN_CHECKS && performance.now() - start > TIME_LIMIT_MS) {
    throw new Error('Your code ran for over a second, so it was stopped. Does a loop never end?');
  }
}

const hooksChanged = 'A component called different hooks than in its last render.';

/** The site has React's production build, which gives only a number for each error. */
const reactErrors: Record<string, string> = {
  31: 'An object was rendered as a child. Render its fields instead.',
  130: 'Something that is not a component was rendered as one.',
  185: 'State is set in an endless loop. Does an effect set it after every render?',
  300: hooksChanged,
  301: 'Too many re-renders. Set state in an event handler or an effect, and not during render.',
  310: hooksChanged,
  321: 'A hook was called outside a component.',
};

export function describeFailure(error: unknown): string {
  const [, code = ''] = /Minified React error #(\d+)/.exec(String(error)) ?? [];
  return reactErrors[code] ?? String(error);
}
