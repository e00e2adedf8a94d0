import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { preview } from 'vite';
import type { TestProject } from 'vitest/node';
import { fromRoot } from './fromRoot.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** The URL of the static Storybook. */
    showcase: string;
  }
}

/** A global setup: builds the Storybook and serves its files. */
export default async function serveShowcase(project: TestProject): Promise<() => Promise<void>> {
  const outDir = mkdtempSync(join(tmpdir(), 'tabs-panels-showcase-'));
  execSync(`pnpm exec storybook build --quiet --output-dir "${outDir}"`, {
    cwd: fromRoot('.'),
    env: { ...process.env, NODE_ENV: 'production', VITEST: undefined },
  });
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  project.provide('showcase', server.resolvedUrls!.local[0]!);
  return async () => {
    await server.close();
    rmSync(outDir, { recursive: true, force: true });
  };
}
