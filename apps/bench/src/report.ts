import { FLOOR, OURS, peers } from './libraries.ts';
import type { Figures } from './libraries.ts';
import { format, headings } from './measures.ts';
import { forms } from './typeCost.ts';
import type { TypeCost } from './typeCheck.ts';

export interface Results {
  /** The hardware, the versions and the number of rounds. */
  setting: string;
  libraries: string[];
  figures: Figures;
  everyExport: number;
  typeCosts: (TypeCost & { form: string; count: number })[];
}

function table(head: string[], rows: string[][]): string {
  const rule = head.map((_, column) => (column ? '---:' : '---'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function targets({ figures, everyExport, typeCosts }: Results): string {
  const ours = (measure: string): number => figures[measure]![OURS]!;
  const toBest = (measure: string): number =>
    ours(measure) /
    Math.min(...Object.keys(peers).map((name) => figures[measure]![name] ?? Infinity));
  const growth = (measure: string): number => ours(`${measure} 10,000`) / ours(`${measure} 1,000`);
  const instantiations = (form: string, count: number): number =>
    typeCosts.find((cost) => cost.form === form && cost.count === count)!.instantiations;

  const rows: [string, number, number][] = [
    ['`TabPairs`, gzipped bytes', ours('size'), 3500],
    ['Every JavaScript export, gzipped bytes', everyExport, 7000],
    ['Click at 100 tabs ÷ best peer', toBest('click 100'), 0.75],
    ['Click at 1,000 tabs ÷ best peer', toBest('click 1,000'), 0.5],
    ['Mount of 100 tabs ÷ best peer', toBest('mount 100'), 1],
    ['Mount of 1,000 tabs ÷ best peer', toBest('mount 1,000'), 1],
    ['Server render ÷ best peer', toBest('server 100'), 1],
    ['Mount, 10,000 ÷ 1,000 tabs', growth('mount'), 12],
    ['Click, 10,000 ÷ 1,000 tabs', growth('click'), 12],
    ['Heap, 10,000 ÷ 1,000 tabs', growth('heap') * 10, 12],
    ...forms.map((form): [string, number, number] => [
      `\`${form}\` instantiations, 200 ÷ 20 tabs`,
      instantiations(form, 200) / instantiations(form, 20),
      10,
    ]),
  ];
  return table(
    ['Target', 'Measured', 'At most', 'Met'],
    rows.map(([name, value, limit]) => [
      name,
      format(value),
      limit.toLocaleString('en'),
      value <= limit ? 'yes' : '**no**',
    ]),
  );
}

function sideBySide({ libraries, figures }: Results): string {
  return table(
    ['', ...libraries],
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
    '## Against the targets',
    targets(results),
    '## Type checking',
    table(
      ['Component', 'Literal tabs', 'Instantiations', 'Milliseconds'],
      results.typeCosts.map(({ form, count, instantiations, milliseconds }) => [
        `\`${form}\``,
        count.toLocaleString('en'),
        format(instantiations),
        format(milliseconds),
      ]),
    ),
  ].join('\n\n');
}
