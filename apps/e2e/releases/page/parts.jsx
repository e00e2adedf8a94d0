import { useEffect } from 'react';
import { log } from './observe.js';

export function onChange(key, { reason, previousKey }) {
  log.calls.push(`${previousKey} to ${key} by ${reason}`);
}

/** A panel's content, which logs its mounts. */
export function Content({ name, ...props }) {
  useEffect(() => {
    log.mounts.push(`+${name}`);
    return () => log.mounts.push(`-${name}`);
  }, [name]);
  return <input id={`field-${name}`} aria-label={name} {...props} />;
}
