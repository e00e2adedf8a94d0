import ttest from '@stdlib/stats-ttest';

export interface Ratio {
  value: number;
  /** The 95% confidence interval. */
  low: number;
  high: number;
}

/** Compares two series round by round, with a t-test on the logarithms of their ratios. */
export function ratioOf(times: readonly number[], baseline: readonly number[]): Ratio {
  const { mean, ci } = ttest(times.map((time, round) => Math.log(time / baseline[round]!)));
  return { value: Math.exp(mean), low: Math.exp(ci[0]!), high: Math.exp(ci[1]!) };
}

/** Prints a ratio down to the first digit that its interval leaves in doubt, and rounds that outwards. */
export function formatRatio({ value, low, high }: Ratio): string {
  const digits = Math.min(2, Math.max(0, -Math.floor(Math.log10(high - low))));
  const scale = 10 ** digits;
  const [from, to] = [Math.floor(low * scale) / scale, Math.ceil(high * scale) / scale];
  return `${value.toFixed(digits)} (${from.toFixed(digits)}–${to.toFixed(digits)})`;
}

const CONTROL_TOLERANCE = 1.15;

/** Whether a library and its second entry are close enough for the run to be published. */
export function isRepeatable({ value }: Ratio): boolean {
  return Math.max(value, 1 / value) <= CONTROL_TOLERANCE;
}
