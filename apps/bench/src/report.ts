import { ELEMENTS, forms, OURS, STYLED, WRAPPED } from './libraries.ts';
import type { Figures, Mode } from './libraries.ts';
import { everydayHeadings, format, headings } from './measures.ts';
import type { TypeCost } from './typeCheck.ts';

export interface Results {
  /** The hardware, the versions and the number of rounds. */
  setting: string;
  libraries: string[];
  modes: Mode[];
  figures: Figures;
  everyExport: number;
  stylesheet: number;
  typeCosts: (TypeCost & { form: string; count: number })[];
}

function table(head: string[], rows: string[][]): string {
  const rule = head.map((_, column) => (column ? '---:' : '---'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** A figure, in bold if none of `names` has a lower one. */
function cell(values: Record<string, number>, name: string, names: string[]): string {
  const text = format(values[name]);
  return values[name] === Math.min(...names.map((each) => values[each]!)) ? `**${text}**` : text;
}

function everyday({ modes, figures }: Results): string {
  const names = modes.map(({ name }) => name);
  const measures = Object.keys(everydayHeadings).map((measure) => figures[measure]!);
  return table(
    ['', 'Keeps state', ...Object.values(everydayHeadings)],
    modes.map(({ name, keepsState }) => [
      name.replace(/, (.*)/, ', `$1`'),
      keepsState ? 'yes' : 'no',
      ...measures.map((values) => cell(values, name, names)),
    ]),
  );
}

function ratios({ modes, figures }: Results): string {
  const peers = modes.filter(({ library }) => library !== OURS);
  const measures = Object.keys(everydayHeadings).map((measure) => figures[measure]!);
  const bestOf = (values: Record<string, number>): number =>
    Math.min(...peers.map(({ name }) => values[name]!));
  return table(
    ['', ...Object.values(everydayHeadings)],
    modes
      .filter(({ library }) => library === OURS)
      .map(({ name, keeps }) => [
        keeps ? 'with `cachePanels`' : 'by default',
        ...measures.map((values) => format(values[name]! / bestOf(values))),
      ]),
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
    Object.entries(headings).map(([measure, heading]) => [
      heading,
      ...libraries.map((name) => cell(figures[measure]!, name, libraries)),
    ]),
  );
}

function stylesheetCost({ figures }: Results): string {
  const clicks = figures['click 5']!;
  return format(clicks[STYLED]! / clicks[OURS]!);
}

/** The figures of docs/performance.md, as Markdown. */
export function report(results: Results): string {
  return [
    '## An everyday page',
    'Six tabs hold a 200-row table each. They are written inline, under a parent that keeps the selected key and the text of a search field in `useState`. Times are median milliseconds of script, style and layout. The lowest in each column is bold.',
    everyday(results),
    'Our time divided by that of the fastest peer, in either mode. Under 1 is faster.',
    ratios(results),
    results.setting,
    '## Small panels, and size',
    'Here each panel holds two words, so the times are those of the library alone. The lowest in each row is bold.',
    sideBySide(results),
    `Every JavaScript export together is ${format(results.everyExport)} bytes gzipped, and the stylesheet ${format(results.stylesheet)}. With the stylesheet, a click among 5 tabs takes ${stylesheetCost(results)} times as long.`,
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
