import { preview } from 'vite';
import type { TestProject } from 'vitest/node';
import { fromRoot } from './fromRoot.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** The URL of the static Storybook. */
    showcase: string;
  }
}

/** A global setup: serves the built Storybook from a sub-path, as GitHub Pages does. */
export default async function serveShowcase(project: TestProject): Promise<() => Promise<void>> {
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    base: '/tabs-panels/',
    build: { outDir: fromRoot('storybook-static') },
    preview: { host: '127.0.0.1', port: 0 },
  });
  project.provide('showcase', server.resolvedUrls!.local[0]!);
  return () => server.close();
}
