function isPlain(value: unknown): value is Record<string, unknown> {
  return value?.constructor === Object;
}

/** Whether plain data is equal. All functions count as alike. */
export function isAlike(first: unknown, second: unknown): boolean {
  if (!isPlain(first) || !isPlain(second)) {
    return first === second || (typeof first === 'function' && typeof second === 'function');
  }
  return Object.keys({ ...first, ...second }).every((name) => isAlike(first[name], second[name]));
}

/** Whether two objects of one shape hold the very same values. */
export function hasSameValues<Value extends object>(first: Value, second: Value): boolean {
  for (const name in first) if (first[name] !== second[name]) return false;
  return true;
}

export function isSameList<Item>(
  first: readonly Item[],
  second: readonly Item[],
  isSame = (one: Item, other: Item): boolean => one === other,
): boolean {
  return (
    first.length === second.length && first.every((item, index) => isSame(item, second[index]!))
  );
}

export function hasSameItems<Item extends object>(
  first: readonly Item[],
  second: readonly Item[],
): boolean {
  return isSameList(first, second, hasSameValues);
}
