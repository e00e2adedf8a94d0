import { beforeAll, describe, expect, test } from 'vitest';
import { compile, versions } from './compile.ts';

const preamble = `import { memo } from 'react';
import { Tab, TabPairs, TabsPanels } from 'tabs-panels';
import { SharedPanelTabs } from 'tabs-panels/extras';
import { zip } from 'tabs-panels/tuples';
declare const names: string[], flag: boolean, anything: any;
const Memoised = memo(TabPairs);
`;

const notFixed = (prop) =>
  `The number of ${prop} is not fixed. Use TabPairs, with zip for two lists, or mapTuple on a tuple.`;

// Each mistake, with ^ where its one error must start, and what that error must say.
// prettier-ignore
const mistakes = [
  [`<TabsPanels tabs={['a', 'b']} ^panels={[<p />]} activeKey="a" onChange={(key) => key.length} />`, '2 tabs but 1 panel. Give each tab one panel.'],
  [`<TabsPanels tabs={[<Tab />]} ^panels={[<p />, <p />]} />`, '1 tab but 2 panels. Give each tab one panel.'],
  [`<TabsPanels ^tabs={names} panels={names} />`, notFixed('tabs')],
  [`<TabsPanels ^tabs={['a', ...names]} panels={[1, 2]} />`, notFixed('tabs')],
  [`<TabsPanels ^tabs={flag ? ['a', 'b'] : ['a']} panels={[1, 2]} />`, notFixed('tabs')],
  [`<TabsPanels tabs={['a']} ^panels={names.map((name) => <p>{name}</p>)} />`, notFixed('panels')],
  [`<TabsPanels ^tabs={anything} panels={[1]} />`, 'tabs is any: use TabPairs'],
  [`<TabsPanels tabs={['a']} ^panels={anything} />`, 'panels is any: use TabPairs'],
  [`<^TabsPanels tabs={['a']} />`, `Property 'panels' is missing`],
  [`<TabsPanels ^tabs={['a', 'b', 'a']} panels={[1, 2, 3]} activeKey="a" />`, `Two tabs have the key 'a'.`],
  [`<TabPairs ^pairs={[['A', 1], { key: 0, tab: 'B', panel: 2 }]} />`, 'Two tabs have the key 0.'],
  [`<SharedPanelTabs ^tabs={['a', 'a']} panel={null} />`, `Two tabs have the key 'a'.`],
  [`<TabsPanels tabs={['profile', 'billing']} panels={[1, 2]} ^activeKey="profil" />`, `Did you mean '"profile"'?`],
  [`<TabPairs pairs={[{ key: 'profile', tab: 'A', panel: 1 }]} ^defaultActiveKey="other" />`, `'"other"' is not assignable to type '"profile"`],
  [`<Memoised pairs={[['A', 1]]} ^activeKey={0} />`, 'memo and createElement forget the keys. Give them TabPairs<typeof pairs>.'],
  [`<TabsPanels ^tabs={[{ key: 'a', tab: 'A', disabeld: true }]} panels={[1]} activeKey="a" />`, `Unknown option 'disabeld'.`],
  [`<TabPairs ^pairs={names.map((tab) => ({ tab, panle: 1 }))} />`, `Unknown option 'panle'.`],
  [`<TabPairs ^pairs={names.map((tab) => ({ tab, panel: 1, lifetime: 'allways' }))} />`, `A lifetime is 'visited', 'active', 'always' or 'paused'.`],
  [`<TabPairs ^pairs={[{ key: 'a', tab: 'A', panel: 1 }, { key: 'b', tab: 'B' }]} activeKey="b" />`, `A pair is missing its 'panel'.`],
  [`<TabPairs ^pairs={names.map((key) => flag && { key, tab: key })} />`, `A pair is missing its 'panel'.`],
  [`<TabPairs ^pairs={[{ panel: 1 }]} />`, `A pair is missing its 'tab'.`],
  [`<TabsPanels ^tabs={[{ key: 'a' }]} panels={[1]} />`, `An entry is missing its 'tab'.`],
  [`<TabPairs ^pairs={[['A', 1, 2]]} />`, 'A pair has exactly two parts: [tab, panel].'],
  [`<TabPairs ^pairs={['A']} />`, 'A pair is { tab, panel } or [tab, panel].'],
  [`<TabsPanels ^tabs={[['A', 1]]} panels={[1]} />`, 'A tab cannot be an array. For [tab, panel] pairs, use TabPairs.'],
  [`<TabsPanels ^tabs={[names.length && 'a']} panels={[1]} />`, 'Only false, null and undefined are skipped.'],
  [`zip([1, 2], ^['a'])`, 'zip needs lists of one length, but got 2 and 1.'],
];

describe.each(versions)('TypeScript %s', (version) => {
  let errors;
  beforeAll(async () => {
    const source = preamble + mistakes.map(([code]) => `${code.replace('^', '')};\n`).join('');
    errors = await compile(version, { 'mistakes.tsx': source });
  });

  test.each(mistakes.map((mistake, index) => [...mistake, index]))(
    '%s',
    (code, sentence, index) => {
      const own = errors.filter(({ line }) => line === preamble.split('\n').length + index);
      expect(own).toMatchObject([
        { column: code.indexOf('^') + 1, text: expect.stringContaining(sentence) },
      ]);
      expect(own[0].text.split('\n').length).toBeLessThanOrEqual(3);
      expect(own[0].text.length).toBeLessThanOrEqual(300);
    },
  );
});
