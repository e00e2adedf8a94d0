import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { engines, launchEngine } from '../support/launchEngine.ts';
import { addRecipes, addTheme, expectPanels, install, run, serve, tab, visit } from './helpers.ts';

let folder;
beforeAll(async () => {
  folder = await install('stacks');
  await addRecipes(folder, 'shadcn');
  addTheme(folder);
  await run('npm run build', folder);
});

const preview = (port) => `npx vite preview --host 127.0.0.1 --port ${port}`;
const open = (path) => visit(preview, folder, path);
const expectParams = (page, text) =>
  expect.poll(() => page.getByRole('status').textContent()).toBe(text);
const expectUrl = (page, end) => expect.poll(() => page.url().slice(-end.length)).toBe(end);

describe.each([
  '/browser/settings',
  '/data/settings',
  '/hash/#/settings',
  '/tanstack/settings',
  '/nuqs',
])('%s', (path) => {
  test('the router sees the tab, keeps it beside its own parameters, and goes Back', async () => {
    const page = await open(path);
    await tab(page, 'b').click();
    await expectParams(page, 'tab=b');
    await expectUrl(page, `${path}?tab=b`);
    await page.getByText('Page 2').click();
    await expectUrl(page, `${path}?tab=b&page=2`);
    await page.reload();
    await expectPanels(page, ['Panel b']);
    await page.goBack();
    await page.goBack();
    await expectPanels(page, ['Panel a']);
  });

  test('an arrow key held for 250 repeats is followed', async () => {
    const page = await open(path);
    await tab(page, 'a').click();
    for (let repeat = 0; repeat < 251; repeat++) await page.keyboard.down('ArrowRight');
    await page.keyboard.up('ArrowRight');
    await expectPanels(page, ['Panel c']);
    await expectUrl(page, '?tab=c');
    await page.keyboard.press('ArrowLeft');
    await expectUrl(page, '?tab=b');
    await expectPanels(page, ['Panel b']);
  });
});

test("React Router's useBlocker holds Back, with no reload", async () => {
  const page = await open('/data/blocked');
  await tab(page, 'b').click();
  await expectParams(page, 'tab=b');
  await page.evaluate(() => {
    window.isSamePage = true;
    history.back();
  });
  await page.getByText('Leave').waitFor();
  await expectPanels(page, ['Panel b']);
  await page.getByText('Leave').click();
  await expectPanels(page, ['Panel a']);
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
});

test.each(['/data/long', '/tanstack/long'])(
  'at %s, a click far down leaves the page there',
  async (path) => {
    const page = await open(path);
    await tab(page, 'c').scrollIntoViewIfNeeded();
    const top = await page.evaluate(() => scrollY);
    await tab(page, 'c').getByText('c').click();
    await expectPanels(page, ['Panel c']);
    await expectUrl(page, '?tab=c');
    await page.waitForTimeout(200);
    expect(top).toBeGreaterThan(1000);
    expect(await page.evaluate(() => scrollY)).toBe(top);
  },
);

describe('React Router, with a loader', () => {
  test('a change of tab keeps location.state', async () => {
    const page = await open('/data/long');
    await page.getByText('Add state').click();
    await expectParams(page, 'search');
    await tab(page, 'c').getByText('c').click();
    await expectPanels(page, ['Panel c']);
    await expectParams(page, 'search');
  });

  test('an invalid field takes focus', async () => {
    const page = await open('/data/long');
    await page.getByText('Save').click();
    await expect.poll(() => tab(page, 'b').getAttribute('aria-selected')).toBe('true');
    expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('Name');
  });

  test('the URL goes where onClose says', async () => {
    const page = await open('/data/long?tab=b');
    await tab(page, 'b').press('Delete');
    await expectUrl(page, '?tab=a');
    await expectPanels(page, ['Panel a']);
  });
});

test('a link tab that is blocked selects nothing', async () => {
  const page = await open('/data/guarded');
  await tab(page, '/billing').click();
  await expectPanels(page, ['Navigation is blocked']);
  expect(await page.getByRole('tab', { selected: true }).count()).toBe(0);
});

test.each(['/tanstack/blocked', '/tanstack/plain'])(
  'at %s, useBlocker holds Back, with no reload',
  async (path) => {
    const page = await open(path);
    await tab(page, 'b').click();
    await expectUrl(page, '?tab=b');
    await page.evaluate(() => {
      window.isSamePage = true;
      history.back();
    });
    await page.getByText('Navigation is blocked').waitFor();
    expect(await page.evaluate(() => window.isSamePage)).toBe(true);
    await page.getByText('Stay').click();
    await expectUrl(page, '?tab=b');
    await expectPanels(page, ['Panel b']);
    expect(await page.evaluate(() => window.isSamePage)).toBe(true);
  },
);

test('with TanStack Router, no other tab shows on leaving for a slow route, or on coming back', async () => {
  const page = await open('/tanstack/long?tab=c');
  await expectPanels(page, ['Panel c']);
  await page.evaluate(() => {
    const note = () => (window.sawFirst ||= document.body.textContent.includes('Panel a'));
    new MutationObserver(note).observe(document.body, { subtree: true, childList: true });
  });
  await page.getByText('Leave').click();
  await page.getByText('Return').click();
  await expectPanels(page, ['Panel c']);
  expect(await page.evaluate(() => window.sawFirst)).toBe(false);
});

test('with TanStack Router, a key that looks like a number needs a prefix', async () => {
  const page = await open('/tanstack/versions?tab=2.0');
  await expectPanels(page, ['1.0']);
  await tab(page, 'v2.0').click();
  await expectUrl(page, '?tab=v2.0');
  await page.reload();
  await expectPanels(page, ['v2.0']);
});

test('the route recipe selects the tab above a path, or none', async () => {
  const page = await open('/browser/billing/42');
  const expectSelected = (names) =>
    expect.poll(() => page.getByRole('tab', { selected: true }).allTextContents()).toEqual(names);
  await expectSelected(['/billing here']);
  await page.getByText('Help').click();
  await expectSelected([]);
  await expectPanels(page, ['Page /help']);
  await tab(page, '/profile').click();
  await expectSelected(['/profile here']);
  await page.goBack();
  await expectSelected([]);
});

test("TanStack's createLink(Tab) is a link tab", async () => {
  const page = await open('/tanstack/teams/red');
  await tab(page, 'red').click();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Space');
  await expectPanels(page, ['/tanstack/teams/blue']);
  expect(await tab(page, 'blue').getAttribute('aria-selected')).toBe('true');
});

test('an import map is enough', async () => {
  const page = await open('/no-bundler.html');
  await tab(page, 'b').click();
  await expectPanels(page, ['Panel b']);
});

test('a production bundle has no development hint', async () => {
  await expect(run('grep -l "outside a tab set" dist/assets/*.js', folder)).resolves.toContain(
    '.js',
  );
  await expect(run('grep -l "Two tabs have" dist/assets/*.js', folder)).rejects.toThrow('failed');
});

test.each(['tailwind-3', 'tailwind-4', 'bootstrap', 'bootstrap-layered', 'reset'])(
  'under %s, labels have room, the mark shows, and hidden panels can be found',
  async (name) => {
    const page = await open(`/styled/${name}`);
    const look = (each) => {
      const [own, mark] = [getComputedStyle(each), getComputedStyle(each.parentElement, '::after')];
      return {
        padding: own.paddingLeft,
        mark: [
          mark.borderBottomStyle,
          mark.borderBottomWidth,
          parseFloat(mark.left) - each.offsetLeft < 1,
        ],
        isMarked:
          own.borderBottomWidth === '2px' && own.borderBottomColor === mark.borderBottomColor,
      };
    };
    await tab(page, 'b').click();
    const expected = { padding: '16px', mark: ['solid', '2px', true] };
    await expect.poll(() => tab(page, 'b').evaluate(look)).toEqual({ ...expected, isMarked: true });
    expect((await tab(page, 'a').evaluate(look)).isMarked).toBe(false);

    // A text fragment is the browser's own search, which the kit cannot help along.
    expect(
      await page
        .locator('[hidden=until-found]')
        .first()
        .evaluate((each) => getComputedStyle(each).display),
    ).toBe('block');
    await page.goto(`${page.url()}#:~:text=Panel%20c`);
    await expectPanels(page, ['Panel c']);
  },
);

test.each([
  ['light', 'rgb(255, 255, 255)', 'rgb(245, 245, 245)'],
  // In the dark, shadcn's selected tab is a faint white.
  ['dark', expect.stringMatching(/^oklab\(0\.99.* \/ 0\.04/), 'rgb(38, 38, 38)'],
])(
  'the shadcn recipe takes the %s theme, fills its parent, and lets a tab overrule it',
  async (theme, background, muted) => {
    const page = await open(`/shadcn/${theme}`);
    const styleOf = (part, name) => part.evaluate((each, it) => getComputedStyle(each)[it], name);
    await expect.poll(() => styleOf(tab(page, 'a'), 'backgroundColor')).toEqual(background);
    expect(await styleOf(page.getByRole('tablist'), 'backgroundColor')).toBe(muted);
    const { y, height } = await page.getByRole('tabpanel').boundingBox();
    expect(y + height).toBe(384);

    // Tailwind writes these smaller paddings before the recipe's, so they win only by replacing it.
    const paddings = ['a', 'b', 'c'].map((name) => styleOf(tab(page, name), 'paddingLeft'));
    expect(await Promise.all(paddings)).toEqual(['8px', '4px', '2px']);
    await tab(page, 'b').click();
    expect(await styleOf(tab(page, 'b'), 'backgroundColor')).toBe('rgb(0, 0, 0)');
    expect(await page.getByLabel('Name').count()).toBe(0);
  },
);

test.each(engines)('in %s, a lazy panel under one root Suspense keeps its text', async (engine) => {
  const page = await launchEngine(engine);
  onTestFinished(() => page.close());
  const findCentre = (id) => {
    const box = document.getElementById(id)?.getBoundingClientRect();
    return box?.width ? [box.x + box.width / 2, box.y + box.height / 2].map(Math.round) : null;
  };
  async function click(id) {
    await expect.poll(() => page.evaluate(findCentre, id)).not.toBeNull();
    await page.click(...(await page.evaluate(findCentre, id)), 'left');
  }
  await page.goto(`${await serve(preview, folder)}/lazy`);
  await click('set-tab-b');
  await click('notes');
  await page.type('typed');
  await click('set-tab-a');
  await expect.poll(() => page.evaluate(findCentre, 'notes')).toBeNull();
  await click('set-tab-b');
  await click('notes');
  expect(await page.evaluate(() => document.activeElement.value)).toBe('typed');
});
