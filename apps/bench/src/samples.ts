import type { Figures } from './libraries.ts';

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** Libraries take turns, with a different one first each round, so that noise falls on all alike. */
export function inTurn(names: readonly string[], round: number): string[] {
  return names.map((_, index) => names[(index + round) % names.length]!);
}

export class Samples {
  readonly #values: Record<string, Record<string, number[]>> = {};

  add(measure: string, library: string, value: number): void {
    ((this.#values[measure] ??= {})[library] ??= []).push(value);
  }

  medians(): Figures {
    return Object.fromEntries(
      Object.entries(this.#values).map(([measure, byLibrary]) => [
        measure,
        Object.fromEntries(
          Object.entries(byLibrary).map(([name, values]) => [name, median(values)]),
        ),
      ]),
    );
  }
}
