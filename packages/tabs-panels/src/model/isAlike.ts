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
