// What a user does with a recipe: copy each block from its page, paste it into a new app, and use it.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import {
  goToPage,
  pageNames,
  previewOf,
  showcaseOpener,
  waitForPage,
} from '../showcase/helpers.ts';
import { launchChromium } from 'tooling/chromium';
import { fromRoot } from 'tooling/fromRoot';
import { button, expectSelected, tab } from '../support/tabs.ts';
import { install, run, serve } from './helpers.ts';
import { recipeUses } from './recipeUses.ts';

const names = pageNames.flatMap((name) => /^recipes\/(.*)/.exec(name)?.[1] ?? []);
const open = showcaseOpener(/The refunds service is down/);
/** For each recipe, the text that each Copy button gave, by its file's name. */
const copied = {};
let folder, url;

async function copyBlocks(page, name) {
  await goToPage(page, `recipes/${name}`);
  const blocks = previewOf(page).locator('.code-block');
  await blocks.first().waitFor();
  const [files, others] = [{}, []];
  for (const block of await blocks.all()) {
    await button(block, 'Copy').click();
    await button(block, 'Copied').waitFor();
    const text = await page.evaluate(() => navigator.clipboard.readText());
    const file = await block.getAttribute('aria-label');
    if (file) files[file] = text;
    else others.push(text);
  }
  const packages =
    others
      .join('')
      .match(/(?<=^npm install ).*/m)?.[0]
      .split(' ') ?? [];
  return { files, packages, snippet: others.find((text) => /^import /m.test(text)) };
}

function paste(path, text) {
  mkdirSync(dirname(join(folder, 'src/pasted', path)), { recursive: true });
  writeFileSync(join(folder, 'src/pasted', path), text);
}

beforeAll(async () => {
  folder = await install('recipes');
  const browser = await launchChromium();
  const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  await page.goto(inject('showcase'));
  await waitForPage(page, 'start');
  for (const name of names) {
    const { files, snippet } = (copied[name] = await copyBlocks(page, name));
    for (const [file, text] of Object.entries(files)) paste(`${name}/${file}`, text);
    if (snippet) paste(`${/export function (\w+)/.exec(snippet)[1]}.tsx`, snippet);
  }
  await browser.close();
  // A shadcn app has this theme already.
  cpSync(fromRoot('apps/showcase/src/stories/shadcnTheme.css'), join(folder, 'src/theme.css'));
  // The build type-checks, and lints with Biome's default rules.
  await run('npm run build', folder);
  url = await serve((port) => `npx vite preview --host 127.0.0.1 --port ${port}`, folder);
});

/** In the page: the classes in use that no stylesheet has a rule for. */
function findUnstyledClasses() {
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
  const css = rules.map(({ cssText }) => cssText).join();
  const used = [...document.querySelectorAll('[class]')].flatMap(({ classList }) => [...classList]);
  return used.filter((name) => !css.includes(`.${CSS.escape(name)}`));
}

describe.each(names)('%s', (name) => {
  test('it imports only React, the kit, the packages that its page names, and all of its own files', () => {
    const { files, packages } = copied[name];
    const imports = Object.values(files).flatMap(
      (text) => text.match(/(?<=(from|import) ')[^']+/g) ?? [],
    );
    const imported = imports.flatMap((path) =>
      path.startsWith('.') ? [] : /^(@[^/]+\/)?[^/]+/.exec(path)[0],
    );
    expect(new Set([...imported, 'react', 'tabs-panels'])).toEqual(
      new Set([...packages, 'react', 'tabs-panels']),
    );
    const { dependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    expect(Object.keys(dependencies)).toEqual(expect.arrayContaining(packages));
    const own = Object.keys(files).map((file) => `./${file.replace(/\.tsx?$/, '')}`);
    expect(new Set([...imports.filter((path) => path.startsWith('.')), './Demo'])).toEqual(
      new Set(own),
    );
  });

  test.each([
    ['an empty, light app', 'light', ''],
    [
      'a dark app with a reset, right to left, in a box that clips inside a dialog',
      'dark',
      '?host=dialog',
    ],
  ])('its demo works, and is styled, in %s', async (_, colorScheme, host) => {
    const page = await open(`${url}/${name}${host}`, {
      colorScheme,
      hasTouch: true,
      viewport: { width: 700, height: 600 },
    });
    await page.getByRole('tab').first().waitFor();
    const expectStyled = async () => {
      expect(await page.evaluate(findUnstyledClasses)).toEqual([]);
      const { violations } = await new AxeBuilder({ page })
        .setLegacyMode()
        .withRules('color-contrast')
        .analyze();
      expect(violations.flatMap(({ nodes }) => nodes.map(({ html }) => html))).toEqual([]);
    };
    await recipeUses[name](page, { expectStyled, isRtl: !!host });
    await expectStyled();
    expect(await page.locator('dialog[open] #box').count()).toBe(host ? 1 : 0);
  });
});

test('in a Radix dialog, the confirm dialog closes alone', async () => {
  const page = await open(`${url}/confirm?host=radix`);
  await recipeUses.confirm(page, { expectStyled() {} });
  expect(await page.getByRole('dialog', { name: 'Settings' }).count()).toBe(1);
});

test('tabs that are written in MDX stay in step', async () => {
  const page = await open(`${url}/guide`);
  await tab(page, 'pnpm').first().click();
  await expectSelected(page, 'pnpm', 'pnpm');
});
