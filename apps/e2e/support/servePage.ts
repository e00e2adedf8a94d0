import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';
import type { InlineConfig } from 'vite';

export interface Site {
  url: string;
  stop: () => Promise<void>;
}

/** Builds the page in `root` for production, and serves it. */
export async function servePage(root: string, more: InlineConfig = {}): Promise<Site> {
  const outDir = mkdtempSync(join(tmpdir(), 'tabs-panels-page-'));
  const config: InlineConfig = {
    configFile: false,
    logLevel: 'error',
    root,
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    ...more,
    build: { outDir, assetsInlineLimit: 0, ...more.build },
    preview: { host: '127.0.0.1', port: 0, ...more.preview },
  };
  await build(config);
  const server = await preview(config);
  return {
    url: server.resolvedUrls!.local[0]!,
    async stop() {
      await server.close();
      rmSync(outDir, { recursive: true, force: true });
    },
  };
}
