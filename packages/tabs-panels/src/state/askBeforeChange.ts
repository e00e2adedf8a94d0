import type { Pair } from '../model/toPairs.js';
import type { SetState } from './SetState.js';

/** Calls `proceed` if `beforeChange` agrees: at once, or later if its answer is still wanted. */
export function askBeforeChange(
  { store, selected, options }: SetState,
  next: Pair,
  proceed: () => void,
): void {
  const question = (store.question = {});
  const settle = (allowed: unknown): void => {
    if (allowed !== false && store.question === question && store.list.current) proceed();
  };

  // A throw or a rejection is left uncaught, so that it reaches the app's error reporting.
  const answer =
    selected && next !== selected && options.beforeChange
      ? options.beforeChange(next.key, selected.key)
      : true;
  if (answer && typeof answer === 'object') void answer.then(settle);
  else settle(answer);
}
