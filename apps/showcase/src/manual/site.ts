// What the Storybook's outer page and the frame that shows the manual share.

export const deviceTheme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';

/** The event by which the outer page says that its address has changed. */
export const ADDRESS_CHANGED = 'manual/address-changed';
