import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import type { BuildOptions } from 'esbuild';

/** A snippet, resolved from this folder, as minified production code. */
export async function bundle(contents: string, options?: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'jsx', resolveDir: import.meta.dirname },
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    jsx: 'automatic',
    target: 'es2022',
    legalComments: 'none',
    logLevel: 'error',
    ...options,
    write: false,
  });
  return outputFiles[0]!.text;
}

export function bundleWithoutReact(contents: string): Promise<string> {
  return bundle(contents, { format: 'esm', external: ['react', 'react-dom'] });
}

async function gzipped(contents: string): Promise<number> {
  return gzipSync(await bundleWithoutReact(contents), { level: 9 }).length;
}

/** Gzipped bytes of a library with its adapter. */
export function adapterSize(name: string): Promise<number> {
  return gzipped(`export { default } from './adapters/${name}.tsx';`);
}

export function everyExportSize(): Promise<number> {
  return gzipped(
    ['', '/extras', '/tuples'].map((path) => `export * from 'tabs-panels${path}';`).join(''),
  );
}

export async function stylesheetSize(): Promise<number> {
  const stdin = {
    contents: `@import 'tabs-panels/styles.css';`,
    loader: 'css',
    resolveDir: import.meta.dirname,
  } as const;
  return gzipSync(await bundle('', { stdin }), { level: 9 }).length;
}
