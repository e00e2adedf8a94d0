// Usage: pnpm bench [--rounds 16] [--write] [peer...]
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { format } from 'prettier';
import { version as react } from 'react';
import ts from 'typescript';
import { launchChromium } from 'tooling/chromium';
import { fromRoot } from 'tooling/fromRoot';
import manifest from '../package.json' with { type: 'json' };
import { adapterSize, everyExportSize, stylesheetSize } from './bundle.ts';
import { chart, chartTitles } from './chart.ts';
import { CACHED, CONTROL, ELEMENTS, OURS, peers, STYLED, WRAPPED } from './libraries.ts';
import { measureBrowser } from './measureBrowser.ts';
import { measureEveryday } from './measureEveryday.ts';
import { measurePreloading } from './measurePreloading.ts';
import { everydayHeadings } from './measures.ts';
import { isRepeatable, ratioOf } from './ratio.ts';
import { measureServer } from './measureServer.ts';
import { report } from './report.ts';
import { Samples } from './samples.ts';
import { forms, typeCost } from './typeCost.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '16' }, write: { type: 'boolean' } },
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 2)
  throw new Error('--rounds takes an integer of 2 or more.');
const unknown = positionals.find((name) => !Object.hasOwn(peers, name));
if (unknown) throw new Error(`${unknown} is none of ${Object.keys(peers).join(', ')}.`);

const chosen = Object.entries(peers).filter(
  ([name]) => !positionals.length || positionals.includes(name),
);
const peerNames = chosen.map(([name]) => name);
const libraries = [OURS, ELEMENTS, ...peerNames];
// Only the everyday ratios have targets, so the rest get fewer rounds.
const fewerRounds = Math.max(2, Math.round(rounds / 3));
const surveyRounds = Math.ceil(rounds / 6);

const browser = await launchChromium();
const everyday = await measureEveryday(browser, peerNames, surveyRounds, rounds);
const preloading = await measurePreloading(browser, fewerRounds * 2);
const small = new Samples();
await measureBrowser(browser, [...libraries, STYLED, WRAPPED], fewerRounds, small);
await browser.close();
await measureServer(libraries, fewerRounds, small);
for (const library of libraries) small.addRound('size', library, [await adapterSize(library)]);

const installed: Record<string, string> = manifest.devDependencies;
const text = report({
  setting:
    `All of this is from one run: ${rounds} rounds for the everyday ratios, ${surveyRounds} for the survey, ` +
    `${fewerRounds * 2} for preloading and ${fewerRounds} for small panels. ` +
    `It ran on ${cpus().length} cores of ${cpus()[0]?.model.trim()}, with ` +
    `Chromium ${browser.version()}, Node ${process.versions.node}, React ${react} and TypeScript ${ts.version}. ` +
    `The peers are ${chosen.map(([, name]) => `\`${name}\` ${installed[name]}`).join(', ')}.`,
  everyday,
  preloading,
  libraries,
  small,
  everyExport: await everyExportSize(),
  stylesheet: await stylesheetSize(),
  typeCosts: forms.flatMap((form) =>
    [20, 200, 1000].map((count) => ({ form, count, ...typeCost(form, count) })),
  ),
});
console.log(await format(text, { parser: 'markdown' }));

const { comparison } = everyday;
const noisy = Object.keys(everydayHeadings).filter(
  (measure) =>
    !isRepeatable(
      ratioOf(comparison.rounds(measure, CONTROL.name), comparison.rounds(measure, CACHED)),
    ),
);
if (noisy.length)
  throw new Error(`The control is off by more than 15% in: ${noisy.join(', ')}. Run it again.`);

if (values.write) {
  const path = fromRoot('docs/performance.md');
  const page = readFileSync(path, 'utf8').replace(
    /(?<=<!-- figures -->)[^]*(?=<!-- \/figures -->)/,
    `\n\n${text}\n\n`,
  );
  writeFileSync(path, await format(page, { parser: 'markdown' }));
  for (const [measure, title] of Object.entries(chartTitles)) {
    writeFileSync(fromRoot(`docs/performance-${measure}.svg`), chart(everyday, measure, title));
  }
}
