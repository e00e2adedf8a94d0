// What a user does with a recipe: run the command on its page in a new app, and use it.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import {
  allowErrors,
  goToPage,
  pageNames,
  previewOf,
  readPage,
  showcaseOpener,
  waitForPage,
} from '../showcase/helpers.ts';
import { launchChromium } from 'tooling/chromium';
import { button, expectSelected, tab } from '../support/tabs.ts';
import { addRecipes, addTheme, install, run, serve } from './helpers.ts';
import { recipeUses } from './recipeUses.ts';

const names = pageNames.flatMap((name) => /^recipes\/(.*)/.exec(name)?.[1] ?? []);
const open = showcaseOpener();
/** For each recipe, what the Copy buttons of its page gave. */
const copied = {};
let folder, url;

async function copyFrom(page, name) {
  async function copy(card) {
    await card.locator('.copy').click();
    await button(card, 'Copied').waitFor();
    return page.evaluate(() => navigator.clipboard.readText());
  }
  await goToPage(page, `recipes/${name}`);
  const [demo, command, snippet] = await previewOf(page).locator('.code-card').all();
  const files = {};
  for (const file of (await demo.locator('.card-header').getByRole('tab').all()).slice(1)) {
    await file.click();
    files[await file.textContent()] = await copy(demo);
  }
  return { files, command: await copy(command), snippet: snippet && (await copy(snippet)) };
}

const readApp = (path) => readFileSync(join(folder, path), 'utf8');

beforeAll(async () => {
  folder = await install('recipes');
  mkdirSync(join(folder, 'src/components/ui'), { recursive: true });
  writeFileSync(join(folder, 'src/components/ui/tabs.tsx'), 'export {};');
  await addRecipes(folder, ...names);
  addTheme(folder);

  const browser = await launchChromium();
  const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  await page.goto(inject('showcase'));
  await waitForPage(page, 'start');
  for (const name of names) {
    const { snippet } = (copied[name] = await copyFrom(page, name));
    if (snippet) writeFileSync(join(folder, `src/components/${name}.tsx`), snippet);
  }
  await browser.close();
  // The build type-checks, and lints with Biome's default rules.
  await run('npm run build', folder);
  url = await serve((port) => `npx vite preview --host 127.0.0.1 --port ${port}`, folder);
});

test("the app's own ui/tabs.tsx is left alone", () => {
  expect(readApp('src/components/ui/tabs.tsx')).toBe('export {};');
});

/** In the page: the classes in use that no stylesheet has a rule for. */
function findUnstyledClasses() {
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
  const css = rules.map(({ cssText }) => cssText).join();
  const used = [...document.querySelectorAll('[class]')].flatMap(({ classList }) => [...classList]);
  return used.filter((name) => !css.includes(`.${CSS.escape(name)}`));
}

describe.each(names)('%s', (name) => {
  test('its page has its command, the files that the command writes, and their packages', async () => {
    const { files, command } = copied[name];
    const address = `${inject('showcase')}r/${name}.json`;
    expect(command).toBe(`npx shadcn add ${address}\n`);
    const item = await (await fetch(address)).json();
    const written = item.files.map(({ path, target }) => [
      path.split('/')[1],
      readApp(`src/${target}`),
    ]);
    expect(files).toEqual(Object.fromEntries(written));
    expect(Object.values(files).join()).not.toContain("from '../");
    const named = readPage(`recipes/${name}`).match(
      /(?<=into one folder\. They need .*`)[@\w/-]+(?=`)/g,
    );
    expect(new Set(named)).toEqual(new Set(item.dependencies));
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
    if (name === 'data-panels') allowErrors(page, /The refunds service is down/);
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
