// Runs the last release beside today's source, on the same pages with the same real input.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { launchChromium } from 'tooling/chromium';
import { releaseSource } from 'tooling/releaseSource';
import { servePage } from '../support/servePage.ts';
import { aliasesFor, sourceAliases } from 'tooling/sourceAliases';
import { commit, differences } from './release.ts';
import { scripts } from './scripts.ts';

function serve(alias) {
  const resolve = { alias, dedupe: ['react', 'react-dom'] };
  return servePage(join(import.meta.dirname, 'page'), { resolve });
}

async function serveRelease() {
  const folder = mkdtempSync(join(tmpdir(), 'tabs-panels-release-'));
  for (const [path, text] of Object.entries(releaseSource(commit))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return serve(aliasesFor(join(folder, 'src'))).finally(() => rmSync(folder, { recursive: true }));
}

async function perform(page, step) {
  // The page does what its app would do, and hands back what a user would.
  const input = typeof step === 'string' ? step : await page.evaluate((it) => window.act(it), step);
  const [verb, object] = input?.split(/ (.*)/) ?? [];
  if (verb === 'press') await page.keyboard.press(object);
  if (verb === 'type') await page.keyboard.type(object);
  if (verb === 'find') {
    await page.evaluate((word) => void (location.hash = `:~:text=${word}`), object);
    // The browser searches in the background, and says nothing if there is no match.
    await page.waitForTimeout(1000);
  }
  if (verb === 'wait') await page.waitForSelector(object);
  if (verb === 'back') await page.goBack();
  if (verb === 'click')
    await page.mouse.click(...(await page.evaluate((it) => window.aim(it), object)));
}

/** For each `page: aspect`, what was seen at first and after each step. */
async function record(browser, site) {
  const seen = {};
  const page = await browser.newPage({ viewport: { width: 900, height: 700 } });
  for (const { name, search = '', steps, ...script } of scripts) {
    const note = (aspects) => {
      for (const [aspect, value] of Object.entries(aspects)) {
        (seen[`${name}: ${aspect}`] ??= []).push(value);
      }
    };
    await page.goto(site.url + search);
    note({ 'server HTML': await page.evaluate((it) => window.show(it), script) });
    for (const step of [undefined, ...steps]) {
      if (step) await perform(page, step);
      note(await page.evaluate(() => window.observe()));
    }
  }
  await site.stop();
  return seen;
}

let today, before;
beforeAll(async () => {
  const sites = [await serve(sourceAliases), await serveRelease()];
  const browser = await launchChromium();
  const records = Promise.all(sites.map((site) => record(browser, site)));
  [today, before] = await records.finally(() => browser.close());
}, 300_000);

test('no page throws', () => {
  const errors = Object.entries(today).filter(([name]) => name.endsWith(': errors'));
  expect(errors).toHaveLength(scripts.length);
  expect(errors.filter(([, steps]) => steps.flat().length)).toEqual([]);
});

// A listed difference lets any result through, so these pages have their right ones written down.
test.each([
  ['LazyPanel: values', ['', 'hi']],
  ['TitleField: calls', ['save hi', 'close a', 'a to b by fallback']],
  ['TitleField: values', ['h', '']],
  ['SelfChecking: values', ['Marble', '']],
  ['KeyedField: calls', ['close a', 'a to b by fallback']],
  ['NextRepository: mounts', ['+b', '+a']],
])('%s ends as %j', (aspect, expected) => {
  expect(today[aspect].at(-1)).toEqual(expected);
});

test.each(['Searched', 'SearchedCached'])('on %s, each search opens its tab', (name) => {
  expect(today[`${name}: calls`].at(-1)).toEqual([
    'a to c by find',
    'c to b by pointer',
    'b to a by find',
    'a to b by find',
  ]);
});

const changed = () =>
  Object.keys({ ...today, ...before }).filter(
    (name) => !isDeepStrictEqual(today[name], before[name]),
  );

test.each(scripts)('$name differs from the last release only as intended', ({ name }) => {
  const unintended = changed().filter(
    (each) => each.startsWith(`${name}: `) && !differences.some(([names]) => names.test(each)),
  );
  const pick = (seen) => Object.fromEntries(unintended.map((each) => [each, seen[each]]));
  expect(pick(today)).toEqual(pick(before));
});

test('every listed difference is still there', () => {
  const names = changed();
  expect(differences.filter(([each]) => !names.some((name) => each.test(name)))).toEqual([]);
});
