import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fromRoot } from '../../e2e/support/fromRoot.ts';
import { compile, versions } from './compile.ts';

const library = fromRoot('packages/tabs-panels');
const typeTests = Object.fromEntries(
  ['src/tuples', 'test/types'].flatMap((folder) =>
    readdirSync(`${library}/${folder}`)
      .filter((name) => name.includes('.test-d.'))
      .map((name) => [name, readFileSync(`${library}/${folder}/${name}`, 'utf8')]),
  ),
);

const list = (length, item) => `[${Array.from({ length }, (_, index) => item(index)).join(', ')}]`;
const upToEight = Array.from({ length: 9 }, (_, count) => count);
const counts = [
  ...upToEight.flatMap((tabs) => upToEight.map((panels) => [tabs, panels])),
  ...[99, 100, 101].map((panels) => [100, panels]),
];

describe.each(versions)('TypeScript %s', (version) => {
  test.each([
    ['strict', {}, '.'],
    ['exactOptionalPropertyTypes', { exactOptionalPropertyTypes: true }, '.'],
    ['@types/react 18', {}, 'apps/compat'],
  ])('the type tests hold against the packed declarations: %s', async (_, options, owner) => {
    const packages = { vitest: '.', '@types/react': owner };
    expect(await compile(version, typeTests, { ...options, packages })).toEqual([]);
  });

  test('the declarations themselves compile, under nodenext', async () => {
    const imports = ['', '/extras', '/tuples', '/styles.css'].map(
      (path) => `import 'tabs-panels${path}';`,
    );
    const options = { skipLibCheck: false, module: 'nodenext', moduleResolution: 'nodenext' };
    expect(await compile(version, { 'app.mts': imports.join('\n') }, options)).toEqual([]);
  });

  test('of all counts to 8, and of 100, exactly the unequal ones fail, naming both', async () => {
    const lines = counts.map(
      ([tabs, panels]) =>
        `<TabsPanels tabs={${list(tabs, (index) => (index % 2 ? '<Tab />' : `'tab ${index}'`))}} panels={${list(panels, () => '<p />')}} />;`,
    );
    const source = [`import { Tab, TabsPanels } from 'tabs-panels';`, ...lines].join('\n');
    const errors = await compile(version, { 'counts.tsx': source });
    expect(
      errors.map(({ line, text }) => [line, /(\d+) tabs? but (\d+) panel/.exec(text)?.slice(1)]),
    ).toEqual(
      counts.flatMap(([tabs, panels], index) =>
        tabs === panels ? [] : [[index + 2, [`${tabs}`, `${panels}`]]],
      ),
    );
  });
});
