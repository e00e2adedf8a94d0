// Usage: pnpm bench [--rounds 9] [--write] [peer...]
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { format } from 'prettier';
import { version as react } from 'react';
import ts from 'typescript';
import { launchChromium } from '../../e2e/support/chromium.ts';
import { fromRoot } from '../../e2e/support/fromRoot.ts';
import manifest from '../package.json' with { type: 'json' };
import { adapterSize, everyExportSize, stylesheetSize } from './bundle.ts';
import { chart } from './chart.ts';
import { ELEMENTS, modesOf, OURS, peers, STYLED, WRAPPED } from './libraries.ts';
import { measureBrowser } from './measureBrowser.ts';
import { measureEveryday } from './measureEveryday.ts';
import { measureServer } from './measureServer.ts';
import { report } from './report.ts';
import { Samples } from './samples.ts';
import { forms, typeCost } from './typeCost.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '9' }, write: { type: 'boolean' } },
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a positive integer.');
const unknown = positionals.find((name) => !Object.hasOwn(peers, name));
if (unknown) throw new Error(`${unknown} is none of ${Object.keys(peers).join(', ')}.`);

const chosen = Object.entries(peers).filter(
  ([name]) => !positionals.length || positionals.includes(name),
);
const libraries = [OURS, ELEMENTS, ...chosen.map(([name]) => name)];
const modes = [OURS, ...chosen.map(([name]) => name)].flatMap(modesOf);
const samples = new Samples();

const browser = await launchChromium();
try {
  await measureEveryday(browser, modes, rounds, samples);
  await measureBrowser(browser, [...libraries, STYLED, WRAPPED], rounds, samples);
} finally {
  await browser.close();
}
await measureServer(libraries, rounds, samples);
for (const library of libraries) samples.add('size', library, await adapterSize(library));

const installed: Record<string, string> = manifest.devDependencies;
const figures = samples.medians();
const text = report({
  setting:
    `Measured in one run of ${rounds} rounds on ${cpus().length} cores of ${cpus()[0]?.model.trim()}, with ` +
    `Chromium ${browser.version()}, Node ${process.versions.node}, React ${react} and TypeScript ${ts.version}. ` +
    `The peers are ${chosen.map(([, name]) => `\`${name}\` ${installed[name]}`).join(', ')}.`,
  libraries,
  modes,
  figures,
  everyExport: await everyExportSize(),
  stylesheet: await stylesheetSize(),
  typeCosts: forms.flatMap((form) =>
    [20, 200, 1000].map((count) => ({ form, count, ...typeCost(form, count) })),
  ),
});
console.log(await format(text, { parser: 'markdown' }));

if (values.write) {
  const path = fromRoot('docs/performance.md');
  const page = readFileSync(path, 'utf8').replace(
    /(?<=<!-- figures -->)[^]*(?=<!-- \/figures -->)/,
    `\n\n${text}\n\n`,
  );
  writeFileSync(path, await format(page, { parser: 'markdown' }));
  writeFileSync(fromRoot('docs/performance.svg'), chart(figures));
}
