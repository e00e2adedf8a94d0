export const OURS = 'tabs-panels';
export const ELEMENTS = 'tabs-panels-elements';
export const STYLED = 'tabs-panels-styled';
export const WRAPPED = 'tabs-panels-wrapped';

/** The kit's adapters, and what the report calls them. */
export const forms: Record<string, string> = {
  [OURS]: 'text',
  [ELEMENTS]: 'elements',
  [STYLED]: 'text, with the stylesheet',
  [WRAPPED]: 'half disabled by a wrapper',
};

/** Each adapter of a peer, and its package. */
export const peers = {
  'react-tabs': 'react-tabs',
  radix: '@radix-ui/react-tabs',
  'base-ui': '@base-ui/react',
  'headless-ui': '@headlessui/react',
  ariakit: '@ariakit/react',
  'ark-ui': '@ark-ui/react',
  'react-aria': 'react-aria-components',
};

/** The prop by which each peer keeps hidden panels. Ariakit and Ark UI also do by default. */
const keepingProps: Record<string, string> = {
  'react-tabs': 'forceRenderTabPanel',
  radix: 'forceMount',
  'base-ui': 'keepMounted',
  'headless-ui': 'unmount={false}',
  'ark-ui': 'lazyMount',
  'react-aria': 'shouldForceMount',
};
const keepingByDefault = ['ariakit', 'ark-ui'];

/** A library on the everyday page. */
export interface Mode {
  name: string;
  library: string;
  /** It is given its prop for keeping panels. */
  keeps: boolean;
  keepsState: boolean;
}

export function modesOf(library: string): Mode[] {
  const plain = {
    name: library,
    library,
    keeps: false,
    keepsState: keepingByDefault.includes(library),
  };
  const prop = keepingProps[library];
  return prop
    ? [plain, { name: `${library}, ${prop}`, library, keeps: true, keepsState: true }]
    : [plain];
}

export const CACHED = `${OURS}, cachePanels`;

/** The kit's modes, each with its heading in the report. */
export const ourModes: (Mode & { heading: string })[] = [
  { name: OURS, heading: 'by default', library: OURS, keeps: false, keepsState: true },
  { name: CACHED, heading: '`cachePanels`', library: OURS, keeps: true, keepsState: true },
  {
    name: `${OURS}, paused`,
    heading: '`paused`',
    library: `${OURS}-paused`,
    keeps: false,
    keepsState: true,
  },
];

/** The kit with `cachePanels`, entered a second time. Any difference between the two is noise. */
export const CONTROL: Mode = { name: 'control', library: OURS, keeps: true, keepsState: true };
