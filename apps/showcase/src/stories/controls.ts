import type { ArgTypes } from '@storybook/react-vite';
import type { TabPairsProps } from 'tabs-panels';

/** The values that each control offers. The first is the default. docs/api.md describes the props. */
const options = {
  orientation: ['horizontal', 'vertical'],
  activation: ['automatic', 'manual'],
  loop: [true, false],
  lifetime: ['visited', 'active', 'always', 'paused'],
  findInPage: [false, true],
  autoSelect: [true, false],
  'data-look': ['underline', 'pill', 'segmented', 'card'],
  'data-justify': ['start', 'center', 'stretch'],
  'data-strip': ['start', 'end'],
  'data-motion': ['none', 'fade', 'slide'],
} as const satisfies {
  [Name in keyof TabPairsProps | `data-${string}`]?: readonly unknown[];
};

export type Controls = { [Name in keyof typeof options]?: (typeof options)[Name][number] };

export const controls: ArgTypes = Object.fromEntries(
  Object.entries(options).map(([name, values]) => [
    name,
    { options: values, control: typeof values[0] === 'boolean' ? 'boolean' : 'inline-radio' },
  ]),
);

export const defaultControls: Controls = Object.fromEntries(
  Object.entries(options).map(([name, [value]]) => [name, value]),
);
