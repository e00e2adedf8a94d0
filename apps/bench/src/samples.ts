function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Libraries take turns, with a different one first each round, so that noise falls on all alike. */
export function inTurn<Item>(items: readonly Item[], round: number): Item[] {
  return items.map((_, index) => items[(index + round) % items.length]!);
}

/**
 * One value for each round, by measure and library. The samples of a page share that page's luck, so
 * they count as one value. That is their geometric mean: times fall into a slow and a fast group, by
 * the state of the page's heap, and a median would jump between the two.
 */
export class Samples {
  readonly #rounds: Record<string, Record<string, number[]>> = {};

  addRound(measure: string, name: string, samples: readonly number[]): void {
    ((this.#rounds[measure] ??= {})[name] ??= []).push(geometricMean(samples));
  }

  rounds(measure: string, name: string): readonly number[] {
    const rounds = this.#rounds[measure]?.[name];
    if (!rounds) throw new Error(`${name} has no samples of ${measure}.`);
    return rounds;
  }

  mean(measure: string, name: string): number {
    return geometricMean(this.rounds(measure, name));
  }

  fastest(measure: string, names: readonly string[]): string {
    return names.toSorted((a, b) => this.mean(measure, a) - this.mean(measure, b))[0]!;
  }
}
