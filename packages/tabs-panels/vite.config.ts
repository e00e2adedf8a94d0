import { defineConfig } from 'vite';
import type { Rolldown } from 'vite';

function output(format: 'es' | 'cjs', folder: string): Rolldown.OutputOptions {
  return {
    format,
    esModule: true,
    strict: true,
    entryFileNames: `${folder}[name].js`,
    chunkFileNames: `${folder}[name].js`,
    codeSplitting: {
      // The entries share one core, and so one context.
      groups: [{ name: 'core', test: /src.(model|dom|state|features|components)/ }],
    },
  };
}

export default defineConfig({
  // Whatever NODE_ENV the build runs under, the output must not use React's development runtime.
  oxc: { jsx: { development: false } },
  build: {
    target: 'es2022',
    minify: false,
    sourcemap: true,
    lib: {
      entry: {
        index: 'src/index.ts',
        internal: 'src/internal.ts',
        'extras/index': 'src/extras/index.ts',
        'tuples/index': 'src/tuples/index.ts',
      },
    },
    rolldownOptions: {
      external: /^react(-dom)?($|\/)/,
      // The entries' "use client" is kept, which a test of the package checks.
      onwarn(warning, warn) {
        if (warning.code !== 'MODULE_LEVEL_DIRECTIVE' && warning.code !== 'EMPTY_BUNDLE')
          warn(warning);
      },
      output: [output('es', ''), output('cjs', 'cjs/')],
    },
  },
});
