// Which tab comes next: for an arrow key, for a Next button, and for a tab that has gone.
import type { Pair } from './toPairs.js';

/** A tab that is disabled through the kit is still focusable: it has only `aria-disabled`. */
export function isFocusable(pair: Pair): boolean {
  return !pair.hidden && !pair.unfocusable;
}

/** The first enabled tab. A hidden one is the last resort, because its panel can still show. */
export function findFirstEnabled(pairs: readonly Pair[]): Pair | undefined {
  return (
    pairs.find((pair) => !pair.disabled && isFocusable(pair)) ??
    pairs.find((pair) => !pair.disabled)
  );
}

export function idsOf(pairs: readonly Pair[]): string[] {
  return pairs.map(({ id }) => id);
}

/**
 * The pair with this `id`. If it has been removed, the pair that followed it in `previousOrder`,
 * or else the one before it.
 */
export function findSelfOrNeighbour(
  previousOrder: readonly string[],
  id: string,
  pairs: readonly Pair[],
): Pair | undefined {
  const itself = pairs.find((pair) => pair.id === id);
  if (itself) return itself;

  const byId = new Map(pairs.map((pair) => [pair.id, pair]));
  const index = previousOrder.indexOf(id);
  const neighbours = [
    ...previousOrder.slice(index + 1),
    ...previousOrder.slice(0, index).reverse(),
  ];
  return findFirstEnabled(neighbours.flatMap((each) => byId.get(each) ?? []));
}

export interface Step {
  backwards: boolean;
  /** The step starts from the edge of the list, as Home and End do. */
  fromEdge?: boolean;
  loop?: boolean;
}

/** The first tab in the direction of `step` that `accepts` is true of. */
export function takeStep(
  pairs: readonly Pair[],
  from: Pair | undefined,
  { backwards, fromEdge, loop }: Step,
  accepts: (pair: Pair) => boolean,
): Pair | undefined {
  const ordered = backwards ? [...pairs].reverse() : pairs;
  const ahead = from && !fromEdge ? ordered.slice(ordered.indexOf(from) + 1) : ordered;
  return ahead.find(accepts) ?? (loop ? ordered.find(accepts) : undefined);
}
