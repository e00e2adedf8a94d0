// The data panels recipe, added to an app with the real TanStack Query. Every request is counted.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { allowErrors, readPage, showcaseOpener } from '../showcase/helpers.ts';
import { fromRoot } from 'tooling/fromRoot';
import { button, tab } from '../support/tabs.ts';
import { addRecipes, install, run, serve } from './helpers.ts';

const builds = ['react-19', 'react-18', 'compiler'];
const open = showcaseOpener();
let url;

beforeAll(async () => {
  const folder = await install('recipes');
  await addRecipes(folder, 'data-panels', 'design-system', 'preloading');
  const tabs = join(folder, 'src/components/tabs-panels/design-system/Tabs.tsx');
  const [line] = /(?<=`)panel: <DataPanel>.*(?=`)/.exec(readPage('recipes/design-system'));
  const wrapped = readFileSync(tabs, 'utf8').replace('panel: panels[key]', line);
  writeFileSync(tabs, `import { DataPanel } from '../data-panels/DataPanel';\n${wrapped}`);

  for (const mode of builds) {
    await run(`npx vite build --config dashboard.config.js --mode ${mode}`, folder, {
      REACT_18_MODULES: fromRoot('apps/compat/node_modules'),
    });
  }
  url = await serve((port) => `npx vite preview --host 127.0.0.1 --port ${port}`, folder);
});

/** Opens the dashboard on a server that answers at once, unless a report is `held` or `down`. */
async function openDashboard(build, query = '') {
  const page = await open('about:blank');
  const server = { requests: [], held: {}, down: new Set() };
  await page.route('**/api/*/*', async (route) => {
    const [name, range] = route.request().url().split('/').slice(-2);
    server.requests.push(`${name} ${range}`);
    await server.held[name];
    await route.fulfill({ status: server.down.has(name) ? 500 : 200, body: `${name} by ${range}` });
  });
  server.fail = (name) => {
    allowErrors(page, /The report failed|status of 500|The above error occurred/);
    server.down.add(name);
  };
  server.hold = (name) => {
    let release;
    server.held[name] = new Promise((done) => (release = done));
    return release;
  };
  await page.goto(`${url}/${build}/dashboard.html?${query}`);
  await page
    .getByText(/by week/)
    .first()
    .waitFor();

  async function visit(name, range) {
    await tab(page, name).click();
    await page.getByText(`${name} by ${range}`).waitFor();
  }
  async function setRange(range) {
    await page.getByLabel('Range').selectOption(range);
    // A background render of `cachePanels` would have started its request by then.
    await page.evaluate(
      () => new Promise((done) => requestIdleCallback(() => setTimeout(done, 50))),
    );
  }
  const field = (name) => page.getByRole('textbox', { name });
  return { page, server, visit, setRange, field };
}

const focusOf = (page) =>
  page.evaluate(() => `${document.activeElement.role} ${document.activeElement.textContent}`);

/** In the page: clicks a tab, and returns what shows in the commit that selects it. */
async function readAfterClick(element) {
  element.click();
  await Promise.resolve();
  return document.getElementById(element.getAttribute('aria-controls')).innerText.trim();
}

describe.each(builds)('with %s', (build) => {
  test('a panel waits alone, while the strip keeps focus and works', async () => {
    const { page, server } = await openDashboard(build);
    expect(await page.evaluate(() => window.reactVersion)).toMatch(
      build === 'react-18' ? /^18/ : /^19/,
    );
    const release = server.hold('Visits');
    await tab(page, 'Orders').press('ArrowRight');
    expect(await page.getByRole('tabpanel').getByRole('status').textContent()).toBe('Loading…');
    expect(await focusOf(page)).toBe('tab Visits');
    await page.keyboard.press('ArrowRight');
    await page.getByText('Refunds by week').waitFor();
    release();
    await page.keyboard.press('ArrowLeft');
    await page.getByText('Visits by week').waitFor();
    expect(server.requests).toEqual(['Orders week', 'Visits week', 'Refunds week']);
  });

  test('a panel fails alone, and each retry is one request', async () => {
    const { page, server, visit, field } = await openDashboard(build);
    await field('Orders').fill('kept');
    server.fail('Refunds');
    await tab(page, 'Refunds').click();
    await button(page, 'Try again').press('Enter');
    await expect.poll(() => server.requests).toHaveLength(3);
    await page.getByRole('alert').waitFor();
    server.down.clear();
    await button(page, 'Try again').press('Enter');
    await page.getByText('Refunds by week').waitFor();
    expect(await focusOf(page)).toBe('tabpanel Refunds by week');
    await visit('Orders', 'week');
    expect(await field('Orders').inputValue()).toBe('kept');
    expect(server.requests).toEqual(['Orders week', ...Array(3).fill('Refunds week')]);
  });

  const moreModes = build === 'react-19' ? ['paused', 'url', 'nested', 'designSystem'] : [];
  test.each(['', 'cachePanels', ...moreModes])(
    'in the mode "%s", a hidden panel fetches nothing, and catches up with no old data',
    async (mode) => {
      const { page, server, visit, setRange, field } = await openDashboard(build, `mode=${mode}`);
      await field('Orders').fill('kept');
      await visit('Visits', 'week');
      await setRange('month');
      await page.getByText('Visits by month').waitFor();
      expect(server.requests).toEqual(['Orders week', 'Visits week', 'Visits month']);

      const release = server.hold('Orders');
      expect(await tab(page, 'Orders').evaluate(readAfterClick)).toBe('Loading…');
      release();
      await page.getByText('Orders by month').waitFor();
      expect(await field('Orders').inputValue()).toBe('kept');
      expect(server.requests.slice(3)).toEqual(['Orders month']);
    },
  );

  test('server HTML has the data, and hydrates in place', async () => {
    const { page, server, visit, field } = await openDashboard(build, 'render=server&mode=plain');
    await field('Orders').fill('kept');
    await visit('Visits', 'week');
    expect(
      await page.evaluate(() => window.serverField.isConnected && window.serverField.value),
    ).toBe('kept');
    expect(server.requests).toEqual(['Orders week', 'Visits week']);
  });
});

test('the selected panel of a hidden nested set fetches nothing', async () => {
  const { page, server, setRange } = await openDashboard('react-19', 'mode=nested');
  await tab(page, 'Help').click();
  await setRange('month');
  expect(server.requests).toEqual(['Orders week']);
  await tab(page, 'Reports').click();
  await page.getByText('Orders by month').waitFor();
});

test('with resetKeys, a failed panel tries the new range once it is shown', async () => {
  const { page, server, visit, setRange } = await openDashboard('react-19');
  server.fail('Refunds');
  await tab(page, 'Refunds').click();
  await page.getByRole('alert').waitFor();
  server.down.clear();
  await visit('Orders', 'week');
  await setRange('month');
  expect(server.requests).not.toContain('Refunds month');
  await visit('Refunds', 'month');
});

test('after a query has failed, another range and then the first each make their request', async () => {
  const { page, server, setRange } = await openDashboard('react-19');
  server.fail('Refunds');
  await tab(page, 'Refunds').click();
  await page.getByRole('alert').waitFor();
  server.down.clear();
  for (const range of ['month', 'week']) {
    await setRange(range);
    await page.getByText(`Refunds by ${range}`).waitFor();
  }
  expect(server.requests.slice(1)).toEqual(['Refunds week', 'Refunds month', 'Refunds week']);
});

test('when the window gets focus, only the shown panel fetches its stale data', async () => {
  const { page, server, visit } = await openDashboard('react-19');
  await visit('Visits', 'week');
  await visit('Refunds', 'week');
  await page.evaluate(async () => {
    await window.client.invalidateQueries({ refetchType: 'none' });
    dispatchEvent(new Event('visibilitychange'));
  });
  await expect.poll(() => server.requests.slice(3)).toEqual(['Refunds week']);
});

test('a modal in a panel closes when its Save goes to another tab', async () => {
  const { page, visit } = await openDashboard('react-19', 'mode=dialog');
  await button(page, 'Edit').click();
  await button(page, 'Save').click();
  await page.getByText('Visits by week').waitFor();
  expect(await page.getByRole('dialog').count()).toBe(0);
  await visit('Refunds', 'week');
});

test('a lazy panel that has failed recovers by the reload in onRetry', async () => {
  const { page, server } = await openDashboard('react-19', 'mode=lazy');
  server.fail('Lazy');
  await tab(page, 'Visits').click();
  await page.getByRole('alert').waitFor();
  server.down.clear();
  await button(page, 'Try again').click();
  await page.getByText('Lazy by week').waitFor();
  expect(server.requests.filter((each) => each === 'Lazy week')).toHaveLength(2);
});

test('a preloaded panel loads before its visit, and only once', async () => {
  const { page, server, visit } = await openDashboard('react-19', 'mode=preload');
  await tab(page, 'Visits').hover();
  await page.getByText('Visits by week').waitFor({ state: 'attached' });
  await visit('Visits', 'week');
  expect(server.requests).toEqual(['Orders week', 'Visits week']);
});

test('a print has what a hidden panel last showed, and the fallback of one never opened', async () => {
  const { page, visit, setRange } = await openDashboard('react-19', 'mode=print');
  await visit('Visits', 'week');
  await setRange('month');
  await page.getByText('Visits by month').waitFor();
  await page.evaluate(() =>
    addEventListener('beforeprint', () => (window.printed = document.body.innerText)),
  );
  await page.pdf();
  expect(await page.evaluate(() => window.printed)).toMatch(
    /Orders by week.*Visits by month.*Refunds\s+Loading…/s,
  );
});

test('a search finds what a hidden panel last showed, which then catches up', async () => {
  const { page, server, setRange } = await openDashboard('react-19', 'mode=find');
  await page.getByText('Refunds by week').waitFor({ state: 'attached' });
  await setRange('month');
  expect(server.requests.slice(3)).toEqual(['Orders month']);
  await page.evaluate(() => void (location.hash = ':~:text=Refunds%20by%20week'));
  await page.getByText('Refunds by month').waitFor();
});

test.each([
  ['react-19', ['Orders', 'Visits']],
  ['compiler', ['Visits']],
])('with %s and no recipe, a new range renders the hidden panels %j', async (build, expected) => {
  const { page, visit, setRange } = await openDashboard(build, 'mode=bare');
  await visit('Visits', 'week');
  await tab(page, 'Refunds').click();
  await page.evaluate(() => (window.renders = []));
  await setRange('month');
  await page.getByText('Visits by month').waitFor({ state: 'attached' });
  await expect.poll(() => page.evaluate(() => [...new Set(window.renders)])).toEqual(expected);
});
