import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fromRoot } from 'tooling/fromRoot';
import { createProject, versions } from './compile.ts';

// ^ is the caret.
const cases = [
  [`<TabsPanels tabs={['a', { key: 'b', tab: 'B' }]} panels={[1, 2]} activeKey="^" />`, ['a', 'b']],
  [`<TabPairs defaultActiveKey="^" pairs={[{ key: 'c', tab: 'C', panel: 1 }]} />`, ['c']],
  [
    `<TabPairs pairs={[{ tab: 'A', panel: 1, lifetime: '^' }]} />`,
    ['active', 'always', 'paused', 'visited'],
  ],
  [
    `<TabPairs pairs={[{ tab: 'A', panel: 1, ^ }]} />`,
    ['closable', 'disabled', 'key', 'label', 'lifetime', 'panelProps', 'tabProps'],
  ],
  [
    `<TabsPanels tabs={['a', { key: 'b', ^ }]} panels={[1, 2]} />`,
    ['closable', 'disabled', 'label', 'lifetime', 'panelProps', 'props', 'tab', 'tabProps', 'type'],
  ],
  [`<TabsPanels tabs={['a', 'b']} panels={{ ^ }} />`, ['a', 'b']],
  [`<TabsPanels tabs={['a', { key: 'b', label: 'B' }]} panels={{ a: 1, ^ }} />`, ['b']],
  [`<TabsPanels tabs={Date.now() ? ['a'] : ['a', 'b']} panels={{ ^ }} />`, ['a', 'b']],
  [`<TabPairs pairs={[{ tab: '^', panel: 1 }]} />`, []],
  [`<TabsPanels tabs={[{ tab: '^' }]} panels={[1]} />`, []],
  [`<TabPairs pairs={[]} data-look="^" />`, ['card', 'pill', 'segmented', 'underline']],
  [`<TabPairs pairs={[]} data-justify="^" />`, ['center', 'stretch']],
  [`<TabPairs pairs={[]} data-strip="^" />`, ['end']],
  [`<TabPairs pairs={[]} data-height="^" />`, ['fill']],
  [`<PanelList data-motion="^" />`, ['fade', 'slide']],
];

// 7.1 has no language service that JavaScript can call.
describe.each(versions.filter((version) => version < '7'))('TypeScript %s', async (version) => {
  const { default: ts } = await import(`typescript-${version}`);

  function openInEditor(source) {
    const root = createProject({ 'app.tsx': source });
    const file = join(root, 'app.tsx');
    const config = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8'));
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => ts.parseJsonConfigFileContent(config, ts.sys, root).options,
      getScriptFileNames: () => [file],
      getScriptVersion: () => '1',
      getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path)),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    });
    return { service, file };
  }

  test.each(cases)('%s completes to %j', (code, expected) => {
    const source = `import { PanelList, TabPairs, TabsPanels } from 'tabs-panels';\n${code};`;
    const { service, file } = openInEditor(source.replace('^', ''));
    const { entries = [] } = service.getCompletionsAtPosition(file, source.indexOf('^'), {}) ?? {};
    // An empty string is only what has been typed so far.
    expect(entries.flatMap((entry) => entry.name || []).sort()).toEqual(expected);
  });

  test('Go to Definition opens the commented source', () => {
    const source = `import { TabPairs } from 'tabs-panels';\n<TabPairs pairs={[]} loop />;`;
    const { service, file } = openInEditor(source);
    const [{ fileName, textSpan }] = service.getDefinitionAtPosition(file, source.indexOf('loop'));
    const target = service
      .getSourceMapper()
      .tryGetSourcePosition({ fileName, pos: textSpan.start });
    expect(target.fileName).toMatch(/src\/types\/props.ts$/);
    expect(readFileSync(target.fileName, 'utf8').slice(0, target.pos)).toMatch(/wrap[^/]*\*\/\s*$/);
  });

  test.each(['TabsPanels', 'TabPairs', 'SharedPanelTabs'])(
    'the hover of %s says what it is for, and then gives an example',
    (name) => {
      const path = name === 'SharedPanelTabs' ? '/extras' : '';
      const source = `import { ${name} } from 'tabs-panels${path}';\n<${name} />;`;
      const { service, file } = openInEditor(source);
      const { documentation, tags } = service.getQuickInfoAtPosition(
        file,
        source.lastIndexOf(name),
      );
      expect(documentation[0].text).toMatch(/^Tabs /);
      expect(tags[0].name).toBe('example');
    },
  );

  test("each prop that has a default in the API page's table has @default", () => {
    const table = readFileSync(fromRoot('docs/api.md'), 'utf8');
    const props = [...table.matchAll(/^\| \[`(\w+)`\]\S+ +\| `[^`]*` +\| [^ |]/gm)].map(
      ([, name]) => name,
    );
    expect(props).toContain('lifetime');
    const source = `import { TabPairs } from 'tabs-panels';\n<TabPairs pairs={[]} ${props.map((name) => `${name}={undefined}`).join(' ')} />;`;
    const { service, file } = openInEditor(source);
    const hasDefault = (name) =>
      service
        .getQuickInfoAtPosition(file, source.indexOf(` ${name}=`) + 1)
        .tags?.some((tag) => tag.name === 'default');
    expect(props.filter((name) => !hasDefault(name))).toEqual([]);
  });

  test('an editor strikes out defaultValue, and its hover says what to write', () => {
    const source = `import { TabPairs } from 'tabs-panels';\n<TabPairs pairs={[]} defaultValue="a" />;`;
    const { service, file } = openInEditor(source);
    const start = source.indexOf('defaultValue');
    expect(service.getSuggestionDiagnostics(file)).toMatchObject([
      { start, reportsDeprecated: true },
    ]);
    expect(JSON.stringify(service.getQuickInfoAtPosition(file, start).tags)).toContain(
      'defaultActiveKey',
    );
  });
});
