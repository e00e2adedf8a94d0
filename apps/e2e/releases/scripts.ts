// What a user does on each page. A step is `click <selector>`, `press <key>`, `type <text>`, `back`,
// `find <word>`, `wait <selector>`, or an action of a random script.
import { firstScripts } from '../../../packages/tabs-panels/test/randomScripts.ts';

const tab = (key) => `click #set-tab-${key}`;
const tour = [tab('b'), 'press ArrowRight', 'press ArrowRight', 'press End', tab('a'), 'press Tab'];
const typing = ['click #field-a', 'type hi', tab('b'), 'click #search', 'type x', tab('a')];
// The kit opens an anchor's panel by itself, so only a search shows what the browser can see.
const searching = ['find cherry', tab('b'), 'find apple', 'find banana'];

const closing = [
  'click #title',
  'type hi',
  'click #set-tab-a [data-tabs=close]',
  'press Backspace',
];

const everyday = {
  Uncontrolled: tour,
  Controlled: [...typing, 'click #go-to-c', 'press Shift+Tab'],
  Elements: ['click [role=tab]:nth-child(2)', 'press Home', 'press ArrowLeft'],
  Vertical: [tab('a'), 'press ArrowDown', 'press Enter', 'press ArrowDown', 'press Space'],
  Lifetimes: [...typing, tab('c'), tab('d'), tab('b'), tab('d')],
  Cached: typing,
  Disabled: tour,
  Conditional: [tab('b'), 'click #toggle', 'click #toggle', tab('b')],
  Closable: [
    tab('b'),
    'press Delete',
    'click #set-tab-a [data-tabs=close]',
    'click #add',
    tab('c'),
  ],
  Tooltips: tour,
  DisabledTooltip: tour,
  DisabledInTooltip: tour,
  DisabledWrapper: tour,
  Guarded: [tab('b'), 'click #toggle', tab('b')],
  Form: ['click #save', 'type x', 'press Enter'],
  Findable: ['click #link', tab('a')],
  Searched: searching,
  SearchedCached: searching,
  Wizard: ['click #next', 'click #next', 'click #previous'],
  Nested: ['click #inner-tab-y', tab('b'), tab('a')],
  InUrl: [tab('b'), 'press ArrowRight', 'back', 'back'],
  'InUrl?tab=c': [tab('a')],
  'KeysInUrl?tab=c': [tab('a'), 'press ArrowRight', 'back', 'back'],
  'DisabledWrapperInUrl?tab=a': [tab('c')],
  Links: [tab('b'), 'press ArrowRight', 'press Enter'],
  Filter: ['click #field-all', 'type hi', tab('b')],
  Overflowing: ['click #set-tab-t1', 'press End', 'press Home'],
  InDialog: ['click #open', 'press ArrowRight', 'press Escape'],
  FadeUnderModal: [tab('b'), 'click #toggle'],
  SlideCentred: [tab('b'), tab('a')],
  LazyPanel: [tab('b'), 'wait #field-b', 'click #field-b', 'type hi', tab('a'), tab('b')],
  TitleField: closing,
  LastTab: closing,
  DirtyIcon: closing,
  IframeEditor: closing,
  KeyedField: closing,
  Popup: closing,
  FocusedAncestor: closing,
  SelfChecking: ['click #field-a', 'type Marble'],
  UnsetStyle: [tab('b'), tab('a')],
  ShorthandStyle: [tab('b'), tab('a')],
  Repository: ['click #load', 'click #child'],
  NextRepository: ['click #next'],
};

const looks = ['underline', 'pill', 'segmented', 'card'];
const parents = ['none', 'prompt', 'late', 'refusing'];

export const scripts = [
  ...Object.entries(everyday).map(([name, steps]) => {
    const [page, search = ''] = name.split(/(?=\?)/);
    return { name, page, search, steps };
  }),
  ...looks.map((look) => ({ name: `${look} labels`, page: 'Labels', props: { look }, steps: [] })),
  ...firstScripts(16).map(({ actions, ...world }, index) => ({
    name: `random ${index}`,
    page: 'Random',
    props: { ...world, parent: parents[index % parents.length] },
    steps: [tab('a'), ...actions],
  })),
];
