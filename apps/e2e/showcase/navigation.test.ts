// Links, Back and search, clicked and typed in the built Storybook's whole page.
import { describe, expect, inject, test } from 'vitest';
import {
  goToPage,
  pageNames,
  pathOf,
  PHONE,
  previewOf,
  readIndex,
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

/** Storybook reloads its frame if a story is left before its accessibility check has ended. */
async function expectStory(page) {
  const story = previewOf(page).locator('[data-view=story]');
  const readPhase = () => story.evaluate(() => window.__STORYBOOK_PREVIEW__.currentRender.phase);
  await expect.poll(readPhase).toBe('finished');
}

/** Follows a link, and goes Back to where the reader was. */
async function followAndReturn(page, link, target) {
  await link.scrollIntoViewIfNeeded();
  const [from, position] = [page.url(), await scrollOf(page)];
  const url = target ?? (await link.evaluate(({ href }) => href));
  await link.click();
  if (url.includes('/story/')) await expectStory(page);
  else await expectLanded(page, url);
  await page.goBack();
  await expectPage(page, from);
  // Storybook can scroll by itself after 200 ms, which must not move the page again.
  await page.waitForTimeout(300);
  await expect.poll(() => scrollOf(page), { message: `Back from ${url}` }).toBe(position);
}

test('every link names a page and a heading that exist, and one of each kind lands and returns', async () => {
  const page = await open(pathOf('start'));
  await waitForPage(page, 'start');
  const targets = (await readIndex()).map(({ type, id }) => `/${type}/${id}`);
  const links = [];
  for (const name of pageNames) {
    await goToPage(page, name);
    const path = pathOf(name).slice('?path='.length);
    const ids = await previewOf(page)
      .locator('.manual [id]')
      .evaluateAll((all) => all.map(({ id }) => id));
    targets.push(...ids.map((id) => `${path}#${id}`));
    const urls = await previewOf(page)
      .locator(LINKS)
      .evaluateAll((all) => all.map(({ href }) => href));
    for (const [index, url] of urls.entries()) {
      const { searchParams, hash } = new URL(url);
      const to = searchParams.get('path');
      const kind = to.startsWith('/story/')
        ? 'story'
        : `${to === path ? 'same' : 'other'} page${hash && ', heading'}`;
      links.push({ name, index, kind, target: to + hash });
    }
  }
  expect(links.length).toBeGreaterThan(80);
  expect(links.filter(({ target }) => !targets.includes(target))).toEqual([]);

  for (const kind of ['story', 'other page', 'other page, heading', 'same page, heading']) {
    const { name, index } = links.find((link) => link.kind === kind);
    await goToPage(page, name);
    await followAndReturn(page, previewOf(page).locator(LINKS).nth(index));
  }
});

test('an address with a stray percent sign opens its page', async () => {
  const page = await open(`${pathOf('api')}#100%`);
  await expect.poll(() => previewOf(page).locator('h1:visible').allTextContents()).toEqual(['API']);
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
      await expectLanded(page, addressFor('api', word === 'useTabs' ? '#usetabs' : '#tabpairs'));
      await page.getByRole('button', { name: 'Close menu' }).waitFor({ state: 'hidden' });
    }

    await previewOf(page)
      .locator('html')
      .evaluate((html) => html.scrollTo({ top: 60, behavior: 'instant' }));
    await followAndReturn(page, linkTo(page, 'activeKey'));
    await followAndReturn(page, linkTo(page, 'cachePanels'));
    await followAndReturn(page, linkTo(page, 'tabProps'));
    if (options === PHONE)
      await previewOf(page).locator('summary', { hasText: 'On this page' }).click();
    await followAndReturn(page, linkTo(page, 'findKey'), addressFor('api', '#findkey'));
    await page.goBack();
    await page.goBack();
    await expectLanded(page, addressFor('start'));
  });

  test("a link's address can be opened in a new tab, and reloaded", async () => {
    const page = await open(pathOf('api') + globals, options);
    const url = `${inject('showcase')}${pathOf('forms')}${globals}#beforechange`;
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

test("a search finds each prop of the API, and other libraries' words on the migration page", async () => {
  const props = readPage('api').match(/(?<=^\| \[`)(?!children)\w+/gm);
  const foreign = readPage('migration').match(/(?<=^## .*`)\w+(?=`)/gm);
  const page = await open(pathOf('start'));
  for (const word of [...props, ...foreign]) {
    await page.getByRole('searchbox').fill(word);
    const heading = page.getByRole('option').filter({ hasText: new RegExp(`Docs / .*${word}`) });
    await expect.poll(() => heading.count(), { message: word, timeout: 3000 }).toBeGreaterThan(0);
  }
});
