import { defineConfig } from 'vite';

export default defineConfig({
  // Whatever NODE_ENV the build runs under, the output must not use React's development runtime.
  oxc: { jsx: { development: false } },
  build: {
    target: 'es2022',
    minify: false,
    sourcemap: true,
    lib: {
      formats: ['es'],
      entry: {
        index: 'src/index.ts',
        'extras/index': 'src/extras/index.ts',
        'tuples/index': 'src/tuples/index.ts',
      },
    },
    rolldownOptions: {
      external: /^react(-dom)?($|\/)/,
      // The entries' "use client" is kept, which a test of the package checks.
      onwarn(warning, warn) {
        if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') warn(warning);
      },
      output: {
        chunkFileNames: '[name].js',
        codeSplitting: {
          groups: [
            // A bundler drops a module that only dead code imports more surely than a function.
            { name: 'development', test: /warnOfNonTabs/ },
            { name: 'core', test: /src.(model|dom|state|components)/ },
          ],
        },
      },
    },
  },
});
