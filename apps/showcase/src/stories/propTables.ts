import type { ArgTypes } from '@storybook/react-vite';
import type { HTMLAttributes } from 'react';
import type { TabPairsProps } from 'tabs-panels';

type Row = ArgTypes[string];

/** The props that a story's controls can set. */
export type Controls = Pick<
  TabPairsProps,
  'activation' | 'orientation' | 'loop' | 'lifetime' | 'findInPage' | 'cachePanels'
> & {
  autoSelect?: boolean;
  'data-look'?: 'underline' | 'pill' | 'segmented' | 'card';
  'data-justify'?: 'start' | 'center' | 'stretch';
  'data-strip'?: 'start' | 'end';
  'data-motion'?: 'none' | 'fade' | 'slide';
};

function row(type: string, description: string, required = false): Row {
  return {
    description,
    control: false,
    type: { name: 'other', value: type, required },
    table: { type: { summary: type } },
  };
}

/** The first option is the default. */
function choice<Name extends keyof Controls>(options: Controls[Name][], description: string): Row {
  const summaries = options.map((option) =>
    typeof option === 'string' ? `'${option}'` : `${option}`,
  );
  return {
    description,
    options,
    control: typeof options[0] === 'boolean' ? 'boolean' : 'inline-radio',
    table: { type: { summary: summaries.join(' | ') }, defaultValue: { summary: summaries[0] } },
  };
}

export const controlRows: Record<keyof Controls, Row> = {
  orientation: choice<'orientation'>(
    ['horizontal', 'vertical'],
    'Decides the arrow keys and the layout.',
  ),
  activation: choice<'activation'>(
    ['automatic', 'manual'],
    'Whether arrow keys select, or only move focus.',
  ),
  loop: choice<'loop'>([true, false], 'Whether arrow keys wrap at the ends.'),
  lifetime: choice<'lifetime'>(
    ['visited', 'active', 'always', 'paused'],
    'When panels are mounted.',
  ),
  findInPage: choice<'findInPage'>(
    [false, true],
    'Mounts every panel, and lets the browser’s search and anchors open its tab.',
  ),
  cachePanels: choice<'cachePanels'>(
    [false, true],
    'Hidden panels keep their layout, and take their parent’s updates in the background.',
  ),
  autoSelect: choice<'autoSelect'>(
    [true, false],
    'With `false`, a missing or unknown key selects nothing.',
  ),
  'data-look': choice<'data-look'>(
    ['underline', 'pill', 'segmented', 'card'],
    'The stylesheet’s look.',
  ),
  'data-justify': choice<'data-justify'>(
    ['start', 'center', 'stretch'],
    'Where the tabs sit in the strip.',
  ),
  'data-strip': choice<'data-strip'>(
    ['start', 'end'],
    'The side of the panels that the strip is on.',
  ),
  'data-motion': choice<'data-motion'>(['none', 'fade', 'slide'], 'How a panel comes in.'),
};

export const defaultControls: Controls = Object.fromEntries(
  Object.entries(controlRows).map(([name, { options }]) => [name, options?.[0]]),
);

/** Typed so that a new prop of the kit cannot go without its row. */
type OwnProp = Exclude<keyof TabPairsProps, keyof HTMLAttributes<HTMLElement> | 'pairs'>;

const sharedRows: Record<OwnProp | 'onChange' | 'children' | 'aria-label' | 'id', Row> = {
  ...controlRows,
  activeKey: row(
    'Key',
    'The selected tab, when the parent controls it. `Key` is the union of the tabs’ keys. With `autoSelect={false}`, `false` selects nothing.',
  ),
  defaultActiveKey: row('Key', 'The tab selected at first. Without it, the first enabled tab.'),
  onChange: row(
    '(key: Key, { reason, previousKey }) => void',
    'Called once per change. The reason is `pointer`, `keyboard`, `fallback`, `find` or `invalid`.',
  ),
  beforeChange: row(
    '(next: Key, current: Key) => boolean or a promise of one',
    '`false` keeps the current tab.',
  ),
  onClose: row('(key: Key) => void', 'Makes tabs closable. The app removes the entry.'),
  closeIcon: row('ReactNode', 'Shown in place of the × in each closable tab.'),
  children: row(
    'ReactNode',
    'The layout: any markup that holds `<TabList />` and `<PanelList />`.',
  ),
  'aria-label': row('string', 'Names the list, as does `aria-labelledby`.'),
  tabProps: row(
    'HTML attributes',
    'For every tab. An entry may have its own, which are merged in.',
  ),
  panelProps: row('HTML attributes', 'The same for panels. `tabIndex: -1` drops the tab stop.'),
  id: row('string', 'Gives tabs and panels the ids `<id>-tab-<key>` and `<id>-panel-<key>`.'),
  ref: row('Ref<HTMLDivElement>', 'Goes to the root, with all other `div` props.'),
};

export const tabsPanelsRows = {
  tabs: row(
    '[AnyTabEntry, …]',
    'Strings, elements, `{ key, label }` or `{ key, tab }`: a fixed number, unless panels are by key. `false`, `null`, `undefined` and an empty string are skipped.',
    true,
  ),
  panels: row(
    '[ReactNode, …] or { [key]: ReactNode }',
    'One panel for each tab, in the same order or by key.',
    true,
  ),
  ...sharedRows,
};

export const tabPairsRows = {
  pairs: row(
    'AnyPairEntry[]',
    'Any number of `{ key, label, panel }`, `{ key, tab, panel }` or `[tab, panel]`. `false`, `null`, `undefined` and an empty string are skipped.',
    true,
  ),
  ...sharedRows,
};
