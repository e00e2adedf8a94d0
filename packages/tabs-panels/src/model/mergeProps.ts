type Props = Record<string, unknown>;
type Handler = (event: unknown) => void;

export function isHandler(name: string, value: unknown): value is Handler {
  return typeof value === 'function' && /^on[A-Z]/.test(name);
}

function mergeValue(name: string, first: unknown, second: unknown): unknown {
  if (first == null || second == null) return second ?? first;
  if (isHandler(name, first) && isHandler(name, second)) {
    return (event: unknown): void => {
      first(event);
      second(event);
    };
  }
  if (name !== 'className' && name !== 'style') return second;
  // A router's link may take either as a function of its state.
  if (typeof second === 'function') {
    return (state: unknown): unknown => mergeValue(name, first, second(state));
  }
  return name === 'style' ? { ...first, ...second } : `${first as string} ${second as string}`;
}

/** Classes and styles merge, handlers run in order, and otherwise `second` wins. */
export function mergeProps<First extends object | undefined, Second extends object | undefined>(
  first: First,
  second: Second,
): First | Second {
  if (!first || !second) return first ?? second;
  const merged = Object.assign({}, first, second) as Props;
  for (const [name, value] of Object.entries(first)) {
    merged[name] = mergeValue(name, value, (second as Props)[name]);
  }
  return merged as First;
}
