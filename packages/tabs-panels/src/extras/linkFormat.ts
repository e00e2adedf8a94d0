// Links outlive releases: whatever this file has ever written, it must go on reading.
import type { TabKey } from '../types/entries.js';

const LONE_SURROGATE = /\p{Surrogate}/u;

/** A key as plain text, or as a JSON string where plain text would be lossy or ambiguous. */
export function encodeKey(key: TabKey, keys: readonly TabKey[]): string {
  const needsQuotes =
    typeof key === 'string' &&
    (key.startsWith('"') ||
      LONE_SURROGATE.test(key) ||
      keys.some((other) => typeof other === 'number' && `${other}` === key));
  return needsQuotes ? JSON.stringify(key) : `${key}`;
}

export function decodeKey<Key extends TabKey>(
  value: string | null,
  keys: readonly Key[],
): Key | undefined {
  return (
    keys.find((key) => JSON.stringify(key) === value) ?? keys.find((key) => `${key}` === value)
  );
}

/** `part` is a URL's `search` or `hash`. */
export function readParam(part: string, name: string): string | null {
  return new URLSearchParams(part.slice(1)).get(name);
}

/** Leaves every other field as it was spelt, which `URLSearchParams.set` would not. */
export function writeParam(part: string, name: string, value: string): string {
  const fields = part.length > 1 ? part.slice(1).split('&') : [];
  const index = fields.findIndex((field) => new URLSearchParams(field).has(name));
  fields[index < 0 ? fields.length : index] = new URLSearchParams([[name, value]]).toString();
  return part.slice(0, 1) + fields.join('&');
}
