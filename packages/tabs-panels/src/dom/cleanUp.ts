// Changes to the DOM that return their own clean-up, as an effect does.

export type CleanUp = () => void;

export function combineCleanUps(cleanUps: readonly (CleanUp | undefined)[]): CleanUp {
  return () => cleanUps.forEach((cleanUp) => cleanUp?.());
}

/** Listens in the capture phase, so that an app's `stopPropagation` cannot hide the event. */
export function listen(
  target: EventTarget,
  types: string[],
  listener: (event: Event) => void,
): CleanUp {
  for (const type of types) target.addEventListener(type, listener, true);
  return () => {
    for (const type of types) target.removeEventListener(type, listener, true);
  };
}

/** Sets inline styles with `!important`, or clears them with `''`. */
export function overrideStyle({ style }: HTMLElement, values: Record<string, string>): CleanUp {
  const cleanUps = Object.entries(values).map(([name, value]) => {
    const before = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const;
    style.setProperty(name, value, 'important');
    return () => style.setProperty(name, ...before);
  });
  return combineCleanUps(cleanUps);
}
