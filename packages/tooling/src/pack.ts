import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { extract } from 'tar';
import type { TestProject } from 'vitest/node';
import { fromRoot } from './fromRoot.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the checkout, removed after the run. */
    scratch: string;
    tarball: string;
    /** The tarball's contents. */
    unpacked: string;
  }
}

/** A global setup: packs the library once for all tests. */
export default function pack(project: TestProject): () => Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'tabs-panels-'));
  execSync(`pnpm pack --pack-destination "${scratch}"`, {
    cwd: fromRoot('packages/tabs-panels'),
  });
  const tarball = join(scratch, readdirSync(scratch)[0]!);
  extract({ file: tarball, cwd: scratch, sync: true });

  project.provide('scratch', scratch);
  project.provide('tarball', tarball);
  project.provide('unpacked', join(scratch, 'package'));
  // Removing the installed apps is slow. If it blocked, Vitest would miss its last worker's exit, and warn.
  return () => rm(scratch, { recursive: true, force: true, maxRetries: 5 });
}
