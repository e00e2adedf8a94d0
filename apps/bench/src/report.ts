import { ELEMENTS, FLOOR, forms, OURS, peers, STYLED, WRAPPED } from './libraries.ts';
import type { Figures } from './libraries.ts';
import { format, headings } from './measures.ts';
import type { TypeCost } from './typeCheck.ts';

export interface Results {
  /** The hardware, the versions and the number of rounds. */
  setting: string;
  libraries: string[];
  figures: Figures;
  everyExport: number;
  stylesheet: number;
  typeCosts: (TypeCost & { form: string; count: number })[];
}

function table(head: string[], rows: string[][]): string {
  const rule = head.map((_, column) => (column ? '---:' : '---'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function ratios({ figures }: Results): string {
  const measures = [
    'click 5',
    'click 100',
    'click 1,000',
    'mount 5',
    'mount 100',
    'mount 1,000',
    'server 100',
  ] as const;
  const adapters = [OURS, ELEMENTS, STYLED];
  return table(
    ['', ...adapters.map((name) => forms[name]!)],
    measures.map((measure) => {
      const values = figures[measure]!;
      const best = Math.min(...Object.keys(peers).map((name) => values[name] ?? Infinity));
      return [
        headings[measure],
        ...adapters.map((name) => format(values[name] && values[name] / best)),
      ];
    }),
  );
}

function growth({ figures }: Results): string {
  const factor = (measure: string, name: string): number =>
    figures[`${measure} 10,000`]![name]! / figures[`${measure} 1,000`]![name]!;
  return table(
    ['', 'Mount', 'Click', 'Heap'],
    [OURS, ELEMENTS, WRAPPED].map((name) => [
      forms[name]!,
      // The heap is measured for each tab.
      ...[factor('mount', name), factor('click', name), factor('heap', name) * 10].map(format),
    ]),
  );
}

function sideBySide({ libraries, figures }: Results): string {
  return table(
    ['', ...libraries.map((name) => (forms[name] ? `ours, ${forms[name]}` : name))],
    Object.entries(headings).map(([measure, heading]) => {
      const values = figures[measure]!;
      const best = Math.min(
        ...libraries.filter((name) => name !== FLOOR).map((name) => values[name]!),
      );
      return [
        heading,
        ...libraries.map((name) =>
          values[name] === best ? `**${format(best)}**` : format(values[name]),
        ),
      ];
    }),
  );
}

/** The figures of docs/performance.md, as Markdown. */
export function report(results: Results): string {
  return [
    results.setting,
    '## Beside the peers',
    'Times are medians in milliseconds. The best library in each row is bold.',
    sideBySide(results),
    `Every JavaScript export together is ${format(results.everyExport)} bytes gzipped, and the stylesheet ${format(results.stylesheet)}.`,
    '## As ratios',
    'Our time over that of the fastest peer in each row, which has no stylesheet. Under 1 is faster.',
    ratios(results),
    '## From 1,000 to 10,000 tabs',
    'How many times as much it takes.',
    growth(results),
    '## Type checking',
    table(
      ['Component', 'Literal tabs', 'Instantiations', 'Milliseconds'],
      results.typeCosts.map(({ form, count, instantiations, milliseconds }) => [
        form,
        count.toLocaleString('en'),
        format(instantiations),
        format(milliseconds),
      ]),
    ),
  ].join('\n\n');
}
