export const OURS = 'tabs-panels';
export const FLOOR = 'floor';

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
