import { expect, test } from 'vitest';
import { releaseSource } from 'tooling/releaseSource';
import { compile, versions } from './compile.ts';

// Compiles against 0.1.0. It reads the exported types, so it fails if one of their unions grows.
const first = `import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { Tab, TabPairs, TabsPanels, usePanelActive } from 'tabs-panels';
import { hasLength, mapTuple, move, unzip, zip } from 'tabs-panels/tuples';
import type { ChangeDetails, Lifetime, PairEntry, TabEntry, TabPairsProps, TabProps, TabsPanelsProps } from 'tabs-panels';
import { SharedPanelTabs, useUrlKey } from 'tabs-panels/extras';
import type { SharedPanelTabsProps } from 'tabs-panels/extras';
type Title = string | number | ReactElement;

export function titleOfTab(entry: TabEntry): Title {
  if (!entry) return '';
  return typeof entry === 'object' && 'tab' in entry ? entry.tab : entry;
}
export function titleOfPair(entry: PairEntry): Title {
  if (entry === false || entry == null) return '';
  return 'tab' in entry ? entry.tab : entry[0];
}
export function Pairs(props: TabPairsProps) {
  const key: string | number | undefined = props.activeKey;
  return <TabPairs {...props} title={props.pairs.map(titleOfPair).join()} activeKey={key} />;
}
export function Nav(props: SharedPanelTabsProps) {
  return <SharedPanelTabs {...props} title={props.tabs.map(titleOfTab).join()} />;
}
export function Two(props: TabsPanelsProps<[TabEntry, TabEntry]>) {
  const panels: readonly ReactNode[] = props.panels;
  return <TabsPanels {...props} title={props.tabs.map(titleOfTab).join() + panels.length} />;
}
export const titles = <Tabs extends readonly TabEntry[]>(tabs: Tabs) => tabs.map(titleOfTab);

const withOwnLabel = { tab: 'A', panel: 1, label: 'Opens A' };
export const pairs: PairEntry[] = [withOwnLabel];
export const tabs: TabEntry[] = [withOwnLabel];

export const Bold = ({ children, ...rest }: TabProps) => <Tab {...rest}><b>{children}</b></Tab>;
export const lifetimes: Record<Lifetime, 0> = { visited: 0, active: 0, always: 0, paused: 0 };
export const reasons: Record<ChangeDetails['reason'], 0> = { pointer: 0, keyboard: 0, fallback: 0, find: 0, invalid: 0 };
export const previous = (details: ChangeDetails): string | number => details.previousKey;

const two = [{ key: 'a', tab: 'A', panel: 1 }, { key: 'b', tab: 'B', panel: 2 }] as const;
export function Own(props: ComponentProps<typeof TabPairs<typeof two>>) {
  const key: 'a' | 'b' = props.activeKey ?? props.pairs[0].key;
  return <TabPairs {...props} onClick={() => props.onChange?.(key, { reason: 'pointer', previousKey: key })} />;
}
export function useLinked(...given: Parameters<typeof useUrlKey>): string | number | undefined {
  return useUrlKey(...given).activeKey;
}

export const MyTabs: typeof TabsPanels = ({ className, ...rest }) => <TabsPanels {...rest} className={className} />;
export const MyPairs: typeof TabPairs = ({ className, ...rest }) => <TabPairs {...rest} className={className} />;
export const MyFilter: typeof SharedPanelTabs = ({ className, ...rest }) => <SharedPanelTabs {...rest} className={className} />;
export const urlMock: ReturnType<typeof useUrlKey> = { activeKey: 'a', onChange: () => {} };
export const activeMock: typeof usePanelActive = () => true;
export const pairsProps = (...given: Parameters<typeof TabPairs>) => TabPairs(...given);
export const tabsProps = (...given: Parameters<typeof TabsPanels>) => given[0].className;
export const filterProps = (...given: Parameters<typeof SharedPanelTabs>) => given[0].panel;
export const tupleTools = [
  (...given: Parameters<typeof hasLength>) => hasLength(...given),
  (...given: Parameters<typeof mapTuple>) => mapTuple(...given),
  (...given: Parameters<typeof move>) => move(...given),
  (...given: Parameters<typeof unzip>) => given.length,
  (...given: Parameters<typeof zip>) => given.length,
];
`;

// Compiles against 0.2.0. It passes what that release added, and reads what it hands to a wrapper.
const second = `import { memo } from 'react';
import type { ComponentProps, ReactNode } from 'react';
import { PanelList, TabPairs, TabsPanels, useTabs } from 'tabs-panels';
import type { AnyPairEntry, AnyTabEntry, PairEntry, TabPairsProps } from 'tabs-panels';
import { matchRoute, SharedPanelTabs, useUrlKey } from 'tabs-panels/extras';
import type { SharedPanelTabsProps } from 'tabs-panels/extras';
const pairs = [{ key: 'a', label: 'A', panel: 1 }, { key: 'b', label: 'B', panel: 2 }] as const;
type Key = 'a' | 'b';
type Answer = boolean | void;

export function Own(props: ComponentProps<typeof TabPairs<typeof pairs, false>>) {
  const keys: (Key | null | undefined)[] = [props.activeKey, props.defaultActiveKey];
  const answer: Answer | PromiseLike<Answer> = props.beforeChange?.('a', undefined);
  return <TabPairs {...props} title={keys.join() + answer + props.pairs[1].label} />;
}
export const own = <Own pairs={pairs} activeKey={null} beforeChange={() => {}} data-look={{}} />;
export function Two(props: ComponentProps<typeof TabsPanels<['a', 'b']>>) {
  const panels: readonly [ReactNode, ReactNode] = props.panels;
  const key: Key | null | undefined = props.activeKey;
  return <TabsPanels {...props} title={key + props.tabs[0] + panels.length} />;
}
export function Nav(props: ComponentProps<typeof SharedPanelTabs<['a', 'b'], false>>) {
  const key: Key | null | undefined = props.activeKey;
  return <SharedPanelTabs {...props} activeKey={key} />;
}
export const requested = (props: TabPairsProps<typeof pairs, false> | SharedPanelTabsProps<['a'], false>): Key | undefined => props.activeKey;
export const Forward = (props: ComponentProps<typeof TabPairs>) => <TabPairs {...props} />;
export const Panels = (props: ComponentProps<typeof PanelList>) => <PanelList {...props} />;
export const Memoised = memo(TabPairs) as typeof TabPairs;
interface Branded extends TabPairsProps { 'data-look'?: 'brand' }
export const Brand = (props: Branded) => <TabPairs {...props} />;

export function panelOf(entry: AnyPairEntry | PairEntry<Key> | ComponentProps<typeof TabPairs>['pairs'][number]): ReactNode {
  if (entry === false || entry === '' || entry == null) return null;
  return 'panel' in entry ? entry.panel : entry[1];
}

type Options = NonNullable<Parameters<typeof useUrlKey>[1]>;
export const list: Parameters<typeof useUrlKey>[0] = pairs;
export const defaultOf = (options: Options): string | number | null | undefined => options.defaultKey;
export const go = (options: Options) => options.router?.navigate('/', { replace: true });
declare const navigate: (url: string, options: { replace: boolean; state?: { from: string } }) => void;
export const useRouted = (): Key => useUrlKey(pairs, { router: { url: '/', navigate } }).activeKey;
export const routeOf = <Tabs extends readonly AnyTabEntry[]>(tabs: Tabs) => matchRoute(tabs, '/');
export const useKeys = (): readonly Key[] => useTabs<typeof pairs>().keys;

export const Laid: typeof TabsPanels = ({ tabProps, children, ...rest }) => (
  <TabsPanels {...rest} tabProps={{ ...tabProps, className: 'tab' }}>{children ?? <PanelList />}</TabsPanels>
);
export const Quiet: typeof TabPairs = ({ onChange, activeKey, ...rest }) => <TabPairs {...rest} activeKey={activeKey} onChange={onChange} />;
export const useHandle = (...given: Parameters<typeof useTabs>) => useTabs(...given).hasNext;
`;

// Compiles against 0.3.0.
const third = `import type { ComponentProps } from 'react';
import { findKey, TabPairs, TabsPanels, useTabs } from 'tabs-panels';
import type { PairItem, TabItem, TabPairsProps } from 'tabs-panels';
import { matchRoute, SharedPanelTabs, useUrlKey } from 'tabs-panels/extras';
// The compiler writes such names into the declarations of a library that wraps the kit.
import type { AcceptedSetProps, Draft, InferFrom, PanelsDraft, SetProps, TabsAndPanels, TabsWording, WrittenKey } from 'tabs-panels/internal';
declare const Declared: <const Tabs extends Draft<string>, const Panels extends PanelsDraft, Erased = true, Given extends WrittenKey = never, Written = never>(
  props: TabsAndPanels<Tabs, Panels> & InferFrom<{ tabs: Written }, Erased> & AcceptedSetProps<'a', true, Erased, Given, TabsWording>,
) => null;
export const declared = (props: SetProps<'a', true>) => <Declared {...props} tabs={['a']} panels={[1]} />;
declare const key: 'a' | 'b' | false, count: number;
const items: TabItem<'a' | 'b'>[] = [{ key: 'a', label: 'A' }];

export const none = <TabsPanels tabs={items} panels={{ a: 1, b: 2 }} autoSelect={false} activeKey={key} cachePanels closeIcon="x" />;
export const noFilter = <SharedPanelTabs tabs={items} panel={1} autoSelect={false} activeKey={false} />;
export const skipped = <TabPairs pairs={[count && { key: 'a', label: 'A', panel: 1 }]} defaultValue="a" />;
export const Cards = (props: TabPairsProps<PairItem[]>) => <TabPairs data-look="card" {...props} title={props.pairs[0]?.key} />;
export const Passed: typeof TabPairs = (props) => <TabPairs {...props} />;
export const keyOf = (props: ComponentProps<typeof TabsPanels<['a'], [1], false>>): 'a' | null | undefined => props.activeKey;
export const tabsOf = (props: ComponentProps<typeof TabsPanels<['a']>>): ['a'] => props.tabs;

const nothing = () => {};
export const handleMock: ReturnType<typeof useTabs> = {
  keys: ['a'], tabs: [{ key: 'a', label: 'A', disabled: false, hidden: false }], activeKey: 'a',
  select: nothing, next: nothing, previous: nothing, hasNext: false, hasPrevious: false,
};
export const urlMock: ReturnType<typeof useUrlKey> = { activeKey: undefined, onChange: nothing };
export const found = (...given: Parameters<typeof findKey>) => findKey(...given);
export const route: 'a' | 'b' | undefined = matchRoute(items, '/a');
export const useLinked = (...given: Parameters<typeof useUrlKey>) => useUrlKey(...given);
export const useStateful = () => useUrlKey(items, { router: { url: '/', state: 1, navigate: (_, { state }) => state satisfies number | undefined } });
`;

// Compiles against 0.4.0. It names what that release writes into a wrapper's declarations.
const fourth = `import type { ComponentProps } from 'react';
import { TabPairs, TabsPanels } from 'tabs-panels';
import type { ChangeDetails, Lifetime } from 'tabs-panels';
import type {
  AcceptedTabSetProps, AnyKeyValue, AnyTabEntry, AnyTabSetProps, CheckedPairs, InferOnly, KeyOf, OtherTabSetProps,
  PairsProp, PanelsToOffer, TabsAndPanels, TabSetProps, TabsWording, UncheckedList, UncheckedPanels,
} from 'tabs-panels/internal';
declare const Declared: <const Tabs extends UncheckedList<AnyTabEntry>, const Panels extends UncheckedPanels, Probe = true, Key extends AnyKeyValue = never, Inferred = never>(
  props: TabsAndPanels<Tabs, Panels, NoInfer<PanelsToOffer<Tabs, Panels, Inferred>>, InferOnly<Inferred, Probe>> & AcceptedTabSetProps<KeyOf<Tabs>, true, Probe, Key, TabsWording>,
) => null;
export const declared = (props: TabSetProps<'a', true>) => <Declared {...props} tabs={['a']} panels={[1]} />;
type Pairs = [{ key: 'a'; label: 'A'; panel: 1 }];
export const listOf = (props: PairsProp<Pairs, 0>): CheckedPairs<Pairs, 0> => props.pairs;
export const lifetimeOf = (props: AnyTabSetProps): Lifetime | undefined => props.lifetime;
export const closeOf = (props: OtherTabSetProps<'a', true, boolean>) => props.onClose?.('a');
export const reasons: Record<ChangeDetails['reason'], 0> = { pointer: 0, keyboard: 0, fallback: 0, find: 0, invalid: 0 };
export const Cached: typeof TabsPanels = (props) => <TabsPanels cachePanels findInPage {...props} />;
export const Own = (props: ComponentProps<typeof TabPairs<Pairs>>) => <TabPairs {...props} />;
`;

// Compiles against 0.5.0. It names what that release writes into a wrapper's declarations.
const fifth = `import type { ComponentProps, ReactNode, SyntheticEvent } from 'react';
import { findKey, Tab, TabPairs, TabsPanels } from 'tabs-panels';
import type { AnyTabEntry, PairItem, TabPairsProps, TabsPanelsProps } from 'tabs-panels';
import { SharedPanelTabs } from 'tabs-panels/extras';
import type { SameLength } from 'tabs-panels/tuples';
import type {
  AcceptedKey, AcceptedKeyProps, AcceptedOptions, CheckedPanels, CheckedTabs, CountMistake, Filled, InferOnly, KeyMistake, KeyOf,
  PanelsToOffer, RouterTabProps, TabComponent, TabsAndPanels, TabSetOptions, TabsWording, UncheckedList, UncheckedPanels, WideKeyCure,
} from 'tabs-panels/internal';
declare const Declared: <const Tabs extends UncheckedList<AnyTabEntry>, const Panels extends UncheckedPanels = Readonly<Filled<Tabs, ReactNode>>, Probe = true, Inferred = never>(
  props: TabsAndPanels<Tabs, Panels, NoInfer<PanelsToOffer<Tabs, Panels, Inferred>>, InferOnly<Inferred, Probe>> & AcceptedOptions<KeyOf<Tabs>, true, Probe> & AcceptedKeyProps<KeyOf<Tabs>, true, Probe, never, TabsWording>,
) => null;
export const declared = (props: TabSetOptions<'a', true, boolean>) => <Declared {...props} tabs={['a']} panels={{ a: 1 }} activeKey="a" />;
export const checked: [CheckedTabs<['a'], [1]>, CheckedPanels<['a'], [1]>, SameLength<['a'], number>] = [['a'], [1], [1]];
export const none: [CountMistake<['a'], [1]> | KeyMistake<['a'], { a: 1 }> | WideKeyCure<'a', 'tabs'>] extends [never] ? true : false = true;
export const key: AcceptedKey<'a', true, never, TabsWording> = 'a';
export const Same: TabComponent = Tab;
export const linkOf = (props: RouterTabProps<{ to: string }>): string => props.to;

// A wrapper may have props of its own with the names that other libraries use.
interface Own extends TabPairsProps<PairItem[]> { manual?: boolean; unmountOnExit?: boolean; keepMounted?: boolean }
export const Passes = (props: Own) => <TabPairs {...props} />;
export const Adds = (props: ComponentProps<typeof TabsPanels<['a']>> & { manual: boolean }) => <TabsPanels {...props} />;
export const adds = <Adds tabs={['a']} panels={[1]} manual />;
export const changeOf = (props: ComponentProps<typeof TabsPanels<['a']>>) => props.onChange?.('a', { reason: 'find', previousKey: 'a' });
export const Loose = (props: { onChange: (value: string | SyntheticEvent) => void }) => <SharedPanelTabs tabs={['a']} panel={1} {...props} />;
export function Chosen<const Tabs extends readonly AnyTabEntry[], const Panels extends object>(props: TabsPanelsProps<Tabs, Panels>) {
  return <TabsPanels {...props} />;
}
export const Saved = ({ pairs, saved }: { pairs: PairItem[]; saved: unknown }) => <TabPairs pairs={pairs} activeKey={findKey(pairs, saved)} />;
`;

// Compiles against 0.6.0, which added lists that are chosen at run time.
const sixth = `import type { ComponentProps } from 'react';
import { TabPairs, TabsPanels } from 'tabs-panels';
import type { ChangeDetails, Lifetime } from 'tabs-panels';
import { useUrlKey } from 'tabs-panels/extras';
import type { ChangeHandler, ChosenPanels } from 'tabs-panels/internal';
declare const isAdmin: boolean;
const lists = { admin: ['a', 'b'], user: ['a'] } as const;
export const ternary = <TabsPanels tabs={isAdmin ? ['a', 'b'] : ['a']} panels={{ a: 1, b: 2 }} activeKey="b" />;
export const lookedUp = <TabsPanels tabs={lists[isAdmin ? 'admin' : 'user']} panels={{ a: 1, b: 2 }} />;
export const useChosen = () => useUrlKey(isAdmin ? lists.admin : lists.user);
export declare const chosen: ChosenPanels<['a'], [1], true>;
export const handler: ChangeHandler<'', 'a', true> = (key, details: ChangeDetails<'a'>) => [key, details];
export const lifetimeOf = (props: ComponentProps<typeof TabPairs>): Lifetime | undefined => props.lifetime;
`;

// The changelog's upgrade steps.
const upgraded = `import { matchRoute, useUrlKey } from 'tabs-panels/extras';
import type { AnyTabEntry, TabPairsProps, useTabs } from 'tabs-panels';
const pairs = [{ key: 'a', tab: 'A', panel: 1 }] as const;
export const keyOf = (props: TabPairsProps<typeof pairs>): 'a' | undefined => props.activeKey;
export const ask = (props: TabPairsProps<typeof pairs>): boolean | PromiseLike<boolean> | undefined => props.beforeChange?.('a', 'a');
export const useLinked = (keys: readonly (string | number)[], options?: { param?: string }) => useUrlKey(keys, options);
export const routeOf = (routes: readonly AnyTabEntry[], path: string) => matchRoute(routes, path);
const nothing = () => {};
export const handleMock: ReturnType<typeof useTabs> = {
  keys: [], tabs: [], activeKey: undefined, select: nothing, next: nothing, previous: nothing, hasNext: false, hasPrevious: false,
};
`;

test.each(versions)('a program for each release compiles on TypeScript %s', async (version) => {
  const files = {
    'first.tsx': first,
    'second.tsx': second,
    'third.tsx': third,
    'fourth.tsx': fourth,
    'fifth.tsx': fifth,
    'sixth.tsx': sixth,
    'upgraded.tsx': upgraded,
  };
  expect(await compile(version, files, { declaration: true })).toEqual([]);
});

// Or a program could be changed to suit today's types, and prove nothing.
test.runIf(versions.includes('5.9')).each([
  ['0.1.0', '9350b4e', first],
  ['0.2.0', 'a1d6321', second],
  ['0.3.0', '3c8d66e', third],
  ['0.4.0', 'ded928b', fourth],
  ['0.5.0', 'a440126', fifth],
  ['0.6.0', '281bda2', sixth],
])('the program for %s compiles against that release', async (_, commit, program) => {
  const paths = {
    'tabs-panels': ['./src/index.ts'],
    'tabs-panels/*': ['./src/*/index.ts', './src/*.ts'],
  };
  const files = { ...releaseSource(commit), 'program.tsx': program };
  const options = { paths, packages: { '@types/react-dom': '.' } };
  expect(await compile('5.9', files, options)).toEqual([]);
});
