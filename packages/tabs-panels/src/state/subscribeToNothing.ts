/** For a `useSyncExternalStore` whose value changes only with a render. */
export const subscribeToNothing = (): (() => void) => () => {};
