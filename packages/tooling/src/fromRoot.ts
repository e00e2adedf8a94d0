import { join } from 'node:path';

/** The absolute form of a path in the repository. */
export function fromRoot(path: string): string {
  return join(import.meta.dirname, '../../..', path);
}
