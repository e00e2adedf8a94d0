import { CACHED, CONTROL, ELEMENTS, forms, ourModes, OURS, STYLED, WRAPPED } from './libraries.ts';
import type { Everyday } from './measureEveryday.ts';
import { preloadedName, preloadingLibraries } from './measurePreloading.ts';
import {
  everydayHeadings,
  formatCount,
  formatTime,
  headings,
  HOVER_MS,
  preloadingHeadings,
} from './measures.ts';
import { formatRatio, ratioOf } from './ratio.ts';
import type { Samples } from './samples.ts';
import type { TypeCost } from './typeCheck.ts';

export interface Results {
  /** The hardware, the versions and the number of rounds. */
  setting: string;
  everyday: Everyday;
  preloading: Samples;
  libraries: string[];
  small: Samples;
  everyExport: number;
  stylesheet: number;
  typeCosts: (TypeCost & { form: string; count: number })[];
}

function table(head: string[], rows: string[][]): string {
  const rule = head.map((_, column) => (column ? '---:' : '---'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function compare(samples: Samples, measure: string, name: string, baseline: string): string {
  return formatRatio(ratioOf(samples.rounds(measure, name), samples.rounds(measure, baseline)));
}

const label = (name: string): string => name.replace(/, (.*)/, ', `$1`');
const measures = Object.keys(everydayHeadings);

/** Each of the kit's modes over the peer that `peers` names for each measure. */
function ratioRows(comparison: Samples, peers: Record<string, string>): string[][] {
  const entries = Object.entries(peers);
  return [
    ...ourModes.map(({ name, heading }) => [
      heading,
      ...entries.map(([measure, peer]) => compare(comparison, measure, name, peer)),
    ]),
    ['that peer', ...entries.map(([, peer]) => label(peer))],
  ];
}

function ratios({ comparison, fastest }: Everyday): string {
  return table(
    ['', ...Object.values(everydayHeadings)],
    [
      ...ratioRows(comparison, fastest.any),
      ['control', ...measures.map((each) => compare(comparison, each, CONTROL.name, CACHED))],
    ],
  );
}

/** A measure is left out if its fastest peer of all keeps panels, since the first table has it. */
function ratiosToKeepers({ comparison, fastest }: Everyday): string {
  const peers = Object.entries(fastest.keeping).filter(
    ([each, peer]) => peer !== fastest.any[each],
  );
  const names: Record<string, string> = everydayHeadings;
  return table(
    ['', ...peers.map(([measure]) => names[measure]!)],
    ratioRows(comparison, Object.fromEntries(peers)),
  );
}

function surveyTimes({ modes, survey }: Everyday): string {
  return table(
    ['', 'Keeps state', ...Object.values(everydayHeadings)],
    modes.map(({ name, keepsState }) => [
      label(name),
      keepsState ? 'yes' : 'no',
      ...measures.map((measure) => formatTime(survey.mean(measure, name))),
    ]),
  );
}

function preloadingTimes(samples: Samples): string {
  return table(
    ['', 'Panel', 'Without', 'Preloaded', 'Ratio'],
    preloadingLibraries.flatMap((library) =>
      Object.entries(preloadingHeadings).map(([measure, heading]) => [
        library === OURS ? label(CACHED) : library,
        heading,
        ...[library, preloadedName(library)].map((name) => formatTime(samples.mean(measure, name))),
        compare(samples, measure, preloadedName(library), library),
      ]),
    ),
  );
}

function growth(small: Samples): string {
  const factor = (measure: string, name: string): string =>
    formatRatio(
      ratioOf(small.rounds(`${measure} 10,000`, name), small.rounds(`${measure} 1,000`, name)),
    );
  // The heap is measured once, and for each tab.
  const heapFactor = (name: string): string =>
    ((small.mean('heap 10,000', name) / small.mean('heap 1,000', name)) * 10).toFixed(0);
  return table(
    ['', 'Mount', 'Click', 'Heap'],
    [OURS, ELEMENTS, WRAPPED].map((name) => [
      forms[name]!,
      factor('mount', name),
      factor('click', name),
      heapFactor(name),
    ]),
  );
}

function sideBySide({ libraries, small }: Results): string {
  return table(
    ['', ...libraries.map((name) => (forms[name] ? `ours, ${forms[name]}` : name))],
    Object.entries(headings).map(([measure, heading]) => [
      heading,
      ...libraries.map((name) =>
        (/bytes/.test(heading) ? formatCount : formatTime)(small.mean(measure, name)),
      ),
    ]),
  );
}

/** The figures of docs/performance.md, as Markdown. */
export function report(results: Results): string {
  const { everyday, small } = results;
  return [
    '## An everyday page',
    'Six tabs hold a 200-row table each. They are written inline, under a parent that keeps the selected key and the text of two fields in `useState`. The panels use one of those texts. The `paused` rows have `lifetime="paused"`.',
    'Each figure is our time divided by that of the fastest peer in the same run, with its 95% interval. Under 1 means that we are faster. The control compares `cachePanels` with itself, to show the noise.',
    ratios(everyday),
    'A peer that discards a hidden panel loses its state. These ratios are to the fastest peer that keeps it, as this kit does.',
    ratiosToKeepers(everyday),
    'These milliseconds are from a shorter survey, which picks the peers for the ratios above. Gaps under a third may be noise.',
    surveyTimes(everyday),
    '## Preloading',
    `These are the milliseconds from the press to laid-out content, on a first visit after a hover of ${HOVER_MS} ms. We use [\`usePreload\`](recipes/preloading.md). Radix mounts the hovered panel after the same delay, with \`forceMount\`.`,
    preloadingTimes(results.preloading),
    '## Small panels and size',
    'Here each panel holds two words, so the milliseconds are those of the library alone.',
    sideBySide(results),
    `Every JavaScript export together is ${formatCount(results.everyExport)} bytes gzipped, and the stylesheet ${formatCount(results.stylesheet)}. With the stylesheet, a click among 5 tabs takes ${compare(small, 'click 5', STYLED, OURS)} times as long.`,
    'From 1,000 to 10,000 tabs, the cost grows by these factors:',
    growth(small),
    '## Type checking',
    table(
      ['Component', 'Literal tabs', 'Instantiations', 'Milliseconds'],
      results.typeCosts.map(({ form, count, instantiations, milliseconds }) => [
        form,
        formatCount(count),
        formatCount(instantiations),
        formatTime(milliseconds),
      ]),
    ),
    results.setting,
  ].join('\n\n');
}
