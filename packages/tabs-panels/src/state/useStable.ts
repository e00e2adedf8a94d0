/* oxlint-disable react/refs -- what was last committed is an input of the next render */
import { useInsertionEffect, useRef } from 'react';

/** Returns the value that was last committed, for as long as `value` is equal to it. */
export function useStable<Value>(
  value: Value,
  isEqual: (first: Value, second: Value) => boolean,
): Value {
  const committed = useRef(value);
  const stable =
    committed.current === value || isEqual(committed.current, value) ? committed.current : value;
  useInsertionEffect(() => {
    committed.current = stable;
  }, [stable]);
  return stable;
}
