import type { EqualLengths } from 'tabs-panels/tuples';
import { test } from 'vitest';

type Chart = { labels: readonly string[]; values: readonly number[]; colours?: readonly string[] };
declare function chart<const Props extends Chart>(
  props: Props & EqualLengths<Props, 'labels', 'values' | 'colours'>,
): void;
declare const numbers: number[];

test('holds the other props to the lead, and leaves optional ones optional', () => {
  chart({ labels: ['a', 'b'], values: [1, 2] });
  chart({ labels: ['a', 'b'], values: [1, 2], colours: ['red', 'blue'] });
  // @ts-expect-error values is long
  chart({ labels: ['a'], values: [1, 2] });
  // @ts-expect-error colours is short
  chart({ labels: ['a', 'b'], values: [1, 2], colours: ['red'] });
  // @ts-expect-error values has no known length
  chart({ labels: ['a', 'b'], values: numbers });
});
