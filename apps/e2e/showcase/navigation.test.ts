// Links, Back and search, clicked and typed in the built Storybook's whole page.
import { readFileSync } from 'node:fs';
import { describe, expect, inject, test } from 'vitest';
import { fromRoot } from '../support/fromRoot.ts';
import {
  goToPage,
  pageNames,
  pathOf,
  PHONE,
  previewOf,
  readPage,
  showcaseOpener,
  waitForPage,
} from './helpers.ts';

const open = showcaseOpener();
const LINKS = '.manual a:not(.stage *, :is(h1, h2, h3) *)';
const DARK = '&globals=theme:dark';

const scrollOf = (page) =>
  previewOf(page)
    .locator('html')
    .evaluate((html) => Math.round(html.scrollTop));
const addressOf = (url) => [...new URL(url).searchParams, new URL(url).hash].join(' ');

/** Waits until the frame shows the page that `url` names. */
async function expectPage(page, url) {
  await expect.poll(() => addressOf(page.url())).toBe(addressOf(url));
  await waitForPage(
    page,
    pageNames.find((name) => url.includes(pathOf(name))),
  );
}

async function expectLanded(page, url) {
  await expectPage(page, url);
  const { hash } = new URL(url);
  const restsOnHeading = async (heading) => {
    const { top } = heading.getBoundingClientRect();
    for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame);
    if (heading.getBoundingClientRect().top !== top) return false;
    const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    return top > -1 && top < (isAtEnd ? innerHeight : 60);
  };
  const heading = previewOf(page).locator(hash ? `.manual [id="${hash.slice(1)}"]` : 'html');
  await expect.poll(() => heading.evaluate(restsOnHeading), { message: url }).toBe(true);
}

/** Follows a link, and goes Back to where the reader was. */
async function followAndReturn(page, link, target) {
  await link.scrollIntoViewIfNeeded();
  const [from, position] = [page.url(), await scrollOf(page)];
  const url = target ?? (await link.evaluate(({ href }) => href));
  await link.click();
  if (url.includes('/story/')) await previewOf(page).getByRole('textbox').waitFor();
  else await expectLanded(page, url);
  await page.goBack();
  await expectPage(page, from);
  // Storybook can scroll by itself after 200 ms, which must not move the page again.
  await page.waitForTimeout(300);
  await expect.poll(() => scrollOf(page), { message: `Back from ${url}` }).toBe(position);
}

test('every link lands on its heading, and one Back returns', async () => {
  const page = await open(pathOf('start'));
  await waitForPage(page, 'start');
  const followed = new Set();
  for (const name of pageNames) {
    if (!/\]\((#|[\w./-]+\.md)/.test(readPage(name))) continue;
    await goToPage(page, name);
    for (const link of await previewOf(page).locator(LINKS).all()) {
      // A target that several links share is tried from the first.
      const href = await link.getAttribute('href');
      if (!followed.has(href)) await followAndReturn(page, link);
      followed.add(href);
    }
  }
  expect(followed.size).toBeGreaterThan(40);
});

describe.each([
  ['light', '', {}],
  ['right to left', '&globals=direction:rtl', {}],
  ['dark, on a phone', DARK, PHONE],
])('%s', (_, globals, options) => {
  const linkTo = (page, name) => previewOf(page).getByRole('link', { name, exact: true }).first();

  test('a search, links and the contents lead to headings, with one Back each', async () => {
    const page = await open(pathOf('start') + globals, options);
    await waitForPage(page, 'start');
    const addressFor = (name, hash = '') => inject('showcase') + pathOf(name) + globals + hash;
    const menu = page.getByRole('button', { name: 'Open navigation menu' });
    // The first search leads to another page, and the second stays on it.
    for (const word of ['useTabs', 'TabPairs']) {
      if (options === PHONE) await menu.click();
      await page.getByRole('searchbox').fill(word);
      await page.getByRole('option', { name: 'API' }).first().click();
      await expectLanded(
        page,
        addressFor('api', word === 'useTabs' ? '#usetabs' : '#tabpairs-pairs'),
      );
      // Storybook leaves a phone's menu open after a search.
      if (options === PHONE) await page.getByRole('button', { name: 'Close menu' }).click();
    }

    await followAndReturn(page, linkTo(page, 'cachePanels'));
    await followAndReturn(page, linkTo(page, 'tabProps'));
    await followAndReturn(page, linkTo(page, 'findKey'), addressFor('api', '#findkey'));
    await page.goBack();
    await page.goBack();
    await expectLanded(page, addressFor('start'));
  });

  test("a link's address can be opened in a new tab, and reloaded", async () => {
    const page = await open(pathOf('api') + globals, options);
    const url = `${inject('showcase')}${pathOf('forms')}${globals}#unsaved-changes-beforechange`;
    const opening = page.context().waitForEvent('page');
    await linkTo(page, 'beforeChange').click({ modifiers: ['ControlOrMeta'] });
    const other = await opening;
    await other.bringToFront();
    await expectLanded(other, url);
    await other.reload();
    await expectLanded(other, url);
    const stage = previewOf(other).locator('.stage').first();
    expect(await stage.getAttribute('data-theme')).toBe(globals === DARK ? 'dark' : 'light');
  });
});

test("a link in Storybook's contents opens the whole Storybook in a new tab", async () => {
  const page = await open(pathOf('api'));
  const link = previewOf(page).getByRole('navigation').getByRole('link', { name: 'findKey' });
  await page.goto(await link.evaluate(({ href }) => href));
  await expectLanded(page, `${inject('showcase')}${pathOf('api')}#findkey`);
});

test('a search for any prop, export or variable offers a heading with that word', async () => {
  const read = (path) => readFileSync(fromRoot(path), 'utf8');
  const source = 'packages/tabs-panels/src';
  const exported = ['', '/extras', '/tuples'].flatMap((entry) =>
    read(`${source}${entry}/index.ts`).match(/(?<=^export (type )?\{[^}]*)\w+/gm),
  );
  const props = readPage('api').match(/(?<=^\| \[`)\w+/gm);
  const styles = readPage('styling').match(/--tabs-\w+|data-(look|justify|strip|height|motion)/g);
  const topics = [
    'controlled',
    'disabled',
    'vertical',
    'lazy',
    'testing',
    'install',
    'tabs',
    'pairs',
    'closable',
    'label',
  ];
  const page = await open(pathOf('start'));
  const missed = [];
  for (const word of new Set([...exported, ...props, ...styles, ...topics])) {
    await page.getByRole('searchbox').fill(word);
    const heading = page
      .getByRole('option')
      .filter({ hasText: new RegExp(`Docs / (.*[^\\w-])?${word}`, 'i') });
    await heading
      .first()
      .waitFor({ timeout: 3000 })
      .catch(() => missed.push(word));
  }
  expect(missed).toEqual([]);
});
