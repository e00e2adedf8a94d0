import { join } from 'node:path';
import { expect, test } from 'vitest';
import { followReferences } from '../support/followReferences.ts';
import { fromRoot } from '../support/fromRoot.ts';
import { install, run, visit } from './helpers.ts';

test.each([
  ['the tarball', 'dev', undefined],
  // What is committed, not the working tree.
  ['git', 'preview', `git+file://${fromRoot('.')}`],
])('React 18.2, installed from %s: vite %s', async (_, mode, source) => {
  const folder = await install('vite-react-18', source);
  expect(followReferences(join(folder, 'node_modules/tabs-panels')).missing).toEqual([]);
  const entries = ['', '/extras', '/tuples', '/internal'].map((entry) => `'tabs-panels${entry}'`);
  await run(`node -e "for (const name of [${entries}]) require(name), import(name)"`, folder);
  await run('npm run build', folder);
  const page = await visit((port) => `npx vite ${mode} --host 127.0.0.1 --port ${port}`, folder);

  await page.getByRole('textbox').fill('kept');
  await page.getByRole('tab', { name: 'Notes' }).press('ArrowRight');
  expect(await page.getByRole('tabpanel', { name: 'About' }).textContent()).toBe('React 18.2.0');
  await page.goBack();
  expect(await page.getByRole('textbox').inputValue()).toBe('kept');

  // The stylesheet has survived the app's bundler.
  const mark = await page
    .getByRole('tablist')
    .evaluate((list) => getComputedStyle(list, '::after').borderBottom);
  expect(mark).toMatch(/^2px solid/);
});
