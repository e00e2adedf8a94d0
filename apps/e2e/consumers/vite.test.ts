import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { followReferences } from '../support/followReferences.ts';
import { fromRoot } from 'tooling/fromRoot';
import { install, run, visit } from './helpers.ts';

const findInstallCommand = (page) =>
  /^npm install .*/m.exec(readFileSync(fromRoot(page), 'utf8'))[0];
const readmeCommand = findInstallCommand('README.md');

test('Start has the same install command as the README', () => {
  expect(findInstallCommand('docs/start.md')).toBe(readmeCommand);
});

test.each([
  ['the tarball', 'dev', undefined],
  // What is committed, not the working tree.
  [
    "git, by the README's command",
    'preview',
    readmeCommand.replace('file:///path/to/tabs-panels', pathToFileURL(fromRoot('.')).href),
  ],
])('React 18.2, installed from %s: vite %s', async (_, mode, command) => {
  const folder = await install('vite-react-18', command);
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
