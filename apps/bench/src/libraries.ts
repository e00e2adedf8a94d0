export const OURS = 'tabs-panels';
export const ELEMENTS = 'tabs-panels-elements';
export const STYLED = 'tabs-panels-styled';
export const WRAPPED = 'tabs-panels-wrapped';
export const FLOOR = 'floor';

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

/** By measure, then by library. */
export type Figures = Record<string, Record<string, number>>;
