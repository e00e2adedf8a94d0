import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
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
export default function pack(project: TestProject): () => void {
  const scratch = mkdtempSync(join(tmpdir(), 'tabs-panels-'));
  execSync(`pnpm pack --pack-destination "${scratch}"`, {
    cwd: fromRoot('packages/tabs-panels'),
  });
  const name = readdirSync(scratch)[0]!;
  execSync(`tar -xzf ${name}`, { cwd: scratch });

  project.provide('scratch', scratch);
  project.provide('tarball', join(scratch, name));
  project.provide('unpacked', join(scratch, 'package'));
  return () => rmSync(scratch, { recursive: true, force: true });
}
