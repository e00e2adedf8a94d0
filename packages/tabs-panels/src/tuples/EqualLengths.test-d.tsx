import type { EqualLengths } from 'tabs-panels/tuples';
import { test } from 'vitest';

type Series = { labels: readonly string[]; values: readonly number[]; colours?: readonly string[] };
declare function Chart<const Props extends Series>(
  props: Props & EqualLengths<Props, 'labels', 'values' | 'colours'>,
): null;
declare const numbers: number[];

test('EqualLengths holds the other props to the lead, and leaves optional ones optional', () => {
  Chart({ labels: ['a', 'b'], values: [1, 2] });
  Chart({ labels: ['a', 'b'], values: [1, 2], colours: ['red', 'blue'] });
  // @ts-expect-error values is long
  Chart({ labels: ['a'], values: [1, 2] });
  // @ts-expect-error colours is short
  Chart({ labels: ['a', 'b'], values: [1, 2], colours: ['red'] });
  // @ts-expect-error values has no known length
  Chart({ labels: ['a', 'b'], values: numbers });
});

test('EqualLengths holds the props of JSX to one length', () => {
  <Chart labels={['a', 'b']} values={[1, 2]} />;
  // @ts-expect-error values is short
  <Chart labels={['a', 'b']} values={[1]} />;
  // @ts-expect-error colours is long
  <Chart labels={['a']} values={[1]} colours={['red', 'blue']} />;
});
