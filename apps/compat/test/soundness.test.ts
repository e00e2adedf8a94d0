import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fromRoot } from 'tooling/fromRoot';
import { compile, versions as otherVersions } from './compile.ts';

// This file is too slow for `pnpm test`, so it takes that command's compiler too.
const versions = [...otherVersions, '6.0'];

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
    [
      'exactOptionalPropertyTypes and @types/react 18',
      { exactOptionalPropertyTypes: true },
      'apps/compat',
    ],
  ])('the type tests hold against the packed declarations: %s', async (_, options, owner) => {
    const packages = { vitest: '.', '@types/react': owner };
    expect(await compile(version, typeTests, { ...options, packages })).toEqual([]);
  });

  const modes = [
    ['nodenext', 'nodenext', 'app.mts'],
    ['node16', 'node16', 'app.cts'],
    // Later compilers have dropped it.
    ...(version < '6' ? [['node10', 'commonjs', 'app.ts']] : []),
  ];
  test.each(modes)(
    'the declarations themselves compile, under %s',
    async (moduleResolution, module, file) => {
      const imports = ['', '/extras', '/tuples'].map(
        (path) => `export * from 'tabs-panels${path}';`,
      );
      const styles = ['styles', 'styles.unlayered'].map(
        (name) => `import 'tabs-panels/${name}.css';`,
      );
      const options = { skipLibCheck: false, module, moduleResolution };
      expect(
        await compile(version, { [file]: [...imports, ...styles].join('\n') }, options),
      ).toEqual([]);
    },
  );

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
