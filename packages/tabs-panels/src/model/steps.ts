// Which tab comes next: for an arrow key, for a Next button, and for a tab that has gone.
import type { Pair } from './toPairs.js';

type Test<Item> = (item: Item) => boolean;

export function isUsable(pair: Pair): boolean {
  return !pair.disabled && !pair.hidden;
}

/** A hidden tab is better than none, because its panel can still show. */
export function findBest(pairs: readonly Pair[]): Pair | undefined {
  return pairs.find(isUsable) ?? pairs.find((pair) => !pair.disabled);
}

export function idsOf(pairs: readonly Pair[]): string[] {
  return pairs.map(({ id }) => id);
}

/**
 * Who stands for `id` in `pairs`: itself, else the next tab that survives from the old `order`,
 * else the previous.
 */
export function findSurvivor(
  order: readonly string[],
  id: string,
  pairs: readonly Pair[],
): Pair | undefined {
  const itself = pairs.find((pair) => pair.id === id);
  if (itself) return itself;

  const survivors = new Map(pairs.map((pair) => [pair.id, pair]));
  const index = order.indexOf(id);
  const neighbours = [...order.slice(index + 1), ...order.slice(0, index).reverse()];
  return findBest(neighbours.flatMap((each) => survivors.get(each) ?? []));
}

export interface Step {
  backwards: boolean;
  /** Starts from the end of the list, and not from a tab. */
  fromEnd?: boolean;
  loop?: boolean;
}

/** The first tab that `step` reaches and that `accepts`. */
export function takeStep(
  pairs: readonly Pair[],
  from: Pair | undefined,
  { backwards, fromEnd, loop }: Step,
  accepts: Test<Pair>,
): Pair | undefined {
  const line = backwards ? [...pairs].reverse() : pairs;
  const ahead = from && !fromEnd ? line.slice(line.indexOf(from) + 1) : line;
  return ahead.find(accepts) ?? (loop ? line.find(accepts) : undefined);
}

/** The step that `key` takes in a list that runs in the direction of `flow`, if it takes one. */
export function stepForKey(key: string, flow: string, loop = true): Step | undefined {
  const [back, forward] =
    flow === 'vertical'
      ? ['ArrowUp', 'ArrowDown']
      : flow === 'rtl'
        ? ['ArrowRight', 'ArrowLeft']
        : ['ArrowLeft', 'ArrowRight'];
  if (key === back || key === forward) return { backwards: key === back, loop };
  if (key === 'Home' || key === 'End') return { backwards: key === 'End', fromEnd: true };
  return undefined;
}
