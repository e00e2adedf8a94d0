import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromRoot } from 'tooling/fromRoot';
import { compile, readRecipes, versions } from './compile.ts';

const callers = `import { createRef, useState } from 'react';
import { Tabs } from './tabs-panels/design-system/Tabs';
import type { TabsProps } from './tabs-panels/design-system/Tabs';
import { useTabGroup } from './tabs-panels/synced-tabs/useTabGroup';
import { TabStrip } from './tabs-panels/shadcn/tabs';
import { TabsPanels, type AnyTabEntry } from 'tabs-panels';
declare const isAdmin: boolean, names: { key: string; label: string }[];
const [key, setKey] = useState<'a' | 'b'>('a');
const items = [{ key: 'a', label: 'A', badge: 1 }, { key: 'b', label: 'B' }] as const;

export const Small = <Key extends string>(props: TabsProps<Key>) => <Tabs size="small" {...props} />;
export const Titled = <Key extends string>({ heading, ...props }: TabsProps<Key> & { heading: string }) => <Small title={heading} {...props} />;
export const Again = Tabs;
${['Tabs', 'Small']
  .map(
    (name) => `
<${name} items={[{ key: 'a', label: 'A' }, isAdmin && { key: 'b', label: 'B' }]} panels={{ a: 1, b: 2 }} activeKey={key} onChange={setKey} />;
// @ts-expect-error b has no panel
<${name} items={[{ key: 'a', label: 'A' }, isAdmin && { key: 'b', label: 'B' }]} panels={{ a: 1 }} />;
// @ts-expect-error c has no tab
<${name} items={items} panels={{ a: 1, b: 2, c: 3 }} />;
// @ts-expect-error c names no tab
<${name} items={items} panels={{ a: 1, b: 2 }} activeKey="c" />;
// @ts-expect-error the handler cannot take b
<${name} items={items} panels={{ a: 1, b: 2 }} onChange={(next: 'a') => next} />;
// @ts-expect-error the keys are not known
<${name} items={names} panels={{ a: 1 }} />;`,
  )
  .join('')}
<Tabs ref={createRef<HTMLDivElement>()} items={items} panels={{ a: 1, b: 2 }} />;

<TabStrip tabs={items.map((item) => item.key)} activeKey={key} onChange={setKey} />;
// @ts-expect-error c names no tab
<TabStrip tabs={['a', 'b']} activeKey="c" />;

// @ts-expect-error c names no tab
<TabsPanels tabs={['a', 'b']} panels={[1, 2]} {...useTabGroup('group', ['a', 'b', 'c'])} />;
const entries = ['a', isAdmin && { key: 'b', label: 'B', disabled: true }] as const satisfies AnyTabEntry[];
<TabsPanels tabs={entries} panels={[1, 2]} {...useTabGroup('group', entries)} />;
// @ts-expect-error the group lacks b
<TabsPanels tabs={['a', 'b']} panels={[1, 2]} {...useTabGroup('group', ['a'])} />;
`;

test.each(
  versions.flatMap((version) => [
    [version, 19, '.'],
    [version, 18, 'apps/compat'],
  ]),
)(
  'the design system, synced tabs and shadcn keep the checks, and emit declarations, on TypeScript %s and React %i',
  async (version, _, owner) => {
    const files = {
      ...readRecipes('design-system', 'synced-tabs', 'shadcn'),
      'callers.tsx': callers,
    };
    const options = {
      declaration: true,
      noEmit: false,
      outDir: 'out',
      packages: { '@types/react': owner, 'tailwind-merge': 'apps/showcase' },
    };
    expect(await compile(version, files, options)).toEqual([]);
  },
);

test.each(versions)('every recipe compiles on TypeScript %s', async (version) => {
  const names = readdirSync(fromRoot('apps/showcase/src/recipes'));
  const { dependencies } = JSON.parse(readFileSync(fromRoot('apps/showcase/package.json'), 'utf8'));
  const packages = Object.fromEntries(
    Object.keys(dependencies).flatMap((name) =>
      name === 'tabs-panels' ? [] : [[name, 'apps/showcase']],
    ),
  );
  const options = { packages, noUncheckedIndexedAccess: true };
  expect(await compile(version, readRecipes(...names), options)).toEqual([]);
});
