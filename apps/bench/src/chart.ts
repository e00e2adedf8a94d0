import { OURS } from './libraries.ts';
import type { Everyday } from './measureEveryday.ts';
import { formatTime } from './measures.ts';

const PANELS = {
  return: 'Return to a tab, ms',
  keystroke: 'Keystroke in the parent, ms',
};
const PANEL_WIDTH = 460;
const LABEL_WIDTH = 226;
const BAR_WIDTH = 180;
const ROW_HEIGHT = 22;
const TOP = 44;

function panel(title: string, values: [string, number][], left: number): string {
  const longest = Math.max(...values.map(([, value]) => value));
  const bars = values
    .toSorted(([, a], [, b]) => a - b)
    .map(([name, value], row) => {
      const width = Math.round((value / longest) * BAR_WIDTH);
      const isOurs = name.startsWith(OURS);
      return `<g transform="translate(${LABEL_WIDTH} ${TOP + row * ROW_HEIGHT})"${isOurs ? ' font-weight="700"' : ''}>
  <text x="-8" y="12" text-anchor="end">${name}</text>
  <rect width="${width}" height="16" rx="2" fill="${isOurs ? '#2f56d9' : '#b9bfcc'}"/>
  <text x="${width + 6}" y="12">${formatTime(value)}</text>
</g>`;
    });
  return `<g transform="translate(${left})">
<text x="16" y="28" font-size="13" font-weight="700">${title}</text>
${bars.join('\n')}
</g>`;
}

/** Bar charts of the libraries, as SVG. */
export function chart({ modes, survey }: Everyday): string {
  const valuesOf = (measure: string): [string, number][] =>
    modes.map(({ name }) => [name, survey.mean(measure, name)]);
  const panels = Object.entries(PANELS).map(([measure, title], index) =>
    panel(title, valuesOf(measure), index * PANEL_WIDTH),
  );
  const [width, height] = [
    panels.length * PANEL_WIDTH,
    TOP + valuesOf('return').length * ROW_HEIGHT + 8,
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="system-ui, sans-serif" font-size="12" fill="#191c24">
<rect width="100%" height="100%" rx="8" fill="#fff"/>
${panels.join('\n')}
</svg>
`;
}
