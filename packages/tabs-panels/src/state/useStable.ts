/* oxlint-disable react/refs -- what was last committed is an input of the next render */
import { useInsertionEffect, useRef } from 'react';

/** The value that was last committed, for as long as `value` is the same as it. */
export function useStable<Value>(
  value: Value,
  isSame: (first: Value, second: Value) => boolean,
): Value {
  const committed = useRef(value);
  const stable =
    committed.current === value || isSame(committed.current, value) ? committed.current : value;
  useInsertionEffect(() => {
    committed.current = stable;
  }, [stable]);
  return stable;
}
