function isPlainObject(value: unknown): value is Record<string, unknown> {
  return value?.constructor === Object;
}

/** Compares plain objects deeply. Any two functions count as equal, as inline handlers should. */
export function equalIgnoringFunctions(first: unknown, second: unknown): boolean {
  if (!isPlainObject(first) || !isPlainObject(second)) {
    return first === second || (typeof first === 'function' && typeof second === 'function');
  }
  return Object.keys({ ...first, ...second }).every((name) =>
    equalIgnoringFunctions(first[name], second[name]),
  );
}

/** Compares two objects that have the same property names. */
export function shallowEqual<Value extends object>(first: Value, second: Value): boolean {
  for (const name in first) if (first[name] !== second[name]) return false;
  return true;
}

export function arraysEqual<Item>(
  first: readonly Item[],
  second: readonly Item[],
  isEqual = (one: Item, other: Item): boolean => one === other,
): boolean {
  return (
    first.length === second.length && first.every((item, index) => isEqual(item, second[index]!))
  );
}

export function itemsShallowEqual<Item extends object>(
  first: readonly Item[],
  second: readonly Item[],
): boolean {
  return arraysEqual(first, second, shallowEqual);
}
