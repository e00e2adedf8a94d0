import { OURS } from './libraries.ts';
import type { Everyday } from './measureEveryday.ts';
import { formatTime } from './measures.ts';

/** The measures that get a chart, with its title. */
export const chartTitles = {
  return: 'Return to a tab, ms',
  keystroke: 'Keystroke in the parent, ms',
};

/** A chart is narrow enough for a phone, and two fit side by side on a wider page. */
const WIDTH = 340;
const LABEL_WIDTH = 200;
const BAR_WIDTH = 105;
const ROW_HEIGHT = 22;
const TOP = 40;

const STYLE = `svg { color: #191c24 } .page { fill: #fff } .ours { font-weight: 700 } g > rect { fill: #9aa2b3 } .ours > rect { fill: #2f56d9 }
@media (prefers-color-scheme: dark) { svg { color: #ededed } .page { fill: #141414 } g > rect { fill: #6b6b6b } .ours > rect { fill: #8fabff } }`;

/** A bar chart of the libraries for one measure, as SVG. */
export function chart({ modes, survey }: Everyday, measure: string, title: string): string {
  const values = modes.map(({ name }) => ({ name, value: survey.mean(measure, name) }));
  const longest = Math.max(...values.map(({ value }) => value));
  const bars = values
    .toSorted((a, b) => a.value - b.value)
    .map(({ name, value }, row) => {
      const width = Math.round((value / longest) * BAR_WIDTH);
      return `<g transform="translate(${LABEL_WIDTH} ${TOP + row * ROW_HEIGHT})"${name.startsWith(OURS) ? ' class="ours"' : ''}>
  <text x="-6" y="12" text-anchor="end">${name}</text>
  <rect width="${width}" height="16" rx="2"/>
  <text x="${width + 5}" y="12">${formatTime(value)}</text>
</g>`;
    });
  const height = TOP + values.length * ROW_HEIGHT + 8;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="Arial, sans-serif" font-size="12" fill="currentColor">
<style>${STYLE}</style>
<rect class="page" width="100%" height="100%" rx="8"/>
<text x="12" y="24" font-size="13" font-weight="700">${title}</text>
${bars.join('\n')}
</svg>
`;
}
