import type { Pair } from './toPairs.js';

interface KeyOptions {
  orientation?: 'horizontal' | 'vertical' | undefined;
  loop?: boolean | undefined;
}

/** The tab that `key` moves to: `from` when there is nowhere to go, none for any other key. */
export function findKeyTarget(
  pairs: readonly Pair[],
  from: Pair,
  key: string,
  { orientation, loop = true }: KeyOptions,
  direction: string,
): Pair | undefined {
  const [back, forward] =
    orientation === 'vertical'
      ? ['ArrowUp', 'ArrowDown']
      : direction === 'rtl'
        ? ['ArrowRight', 'ArrowLeft']
        : ['ArrowLeft', 'ArrowRight'];
  const isStep = key === back || key === forward;
  if (!isStep && key !== 'Home' && key !== 'End') return undefined;

  const line = key === back || key === 'End' ? [...pairs].reverse() : pairs;
  const ahead = isStep ? line.slice(line.indexOf(from) + 1) : line;
  return (loop ? [...ahead, ...line] : ahead).find((pair) => !pair.disabled) ?? from;
}
