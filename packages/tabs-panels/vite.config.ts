// `vite build` makes the code and the stylesheets, and `vite build --mode types` the declarations.
// Each is written twice: as ESM in dist/, and in dist/cjs/, which public/cjs/package.json marks as CommonJS.
import { basename } from 'node:path';
import { dts } from 'rolldown-plugin-dts';
import { defineConfig, mergeConfig } from 'vite';
import type { Rolldown, UserConfig } from 'vite';

function outputs(options: (folder: string) => Rolldown.OutputOptions): Rolldown.OutputOptions[] {
  return ['', 'cjs/'].map((folder) => ({
    entryFileNames: `${folder}[name].js`,
    chunkFileNames: `${folder}[name].js`,
    // The maps lead to src/, which the package has too.
    sourcemapExcludeSources: true,
    ...options(folder),
  }));
}

const shared: UserConfig = {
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
      checks: { moduleLevelDirective: false, pluginTimings: false },
      onwarn(warning, warn) {
        if (warning.code !== 'EMPTY_BUNDLE') warn(warning);
      },
    },
  },
};

/** Vite would otherwise call the second stylesheet `styles2.css`. */
const keepName = (asset: Rolldown.PreRenderedAsset): string =>
  basename(asset.originalFileNames[0]!);

const code: UserConfig = {
  // Whatever NODE_ENV the build runs under, the output must not use React's development runtime.
  oxc: { jsx: { development: false } },
  build: {
    cssCodeSplit: true,
    lib: { entry: { styles: 'src/styles.css', 'styles.unlayered': 'src/styles.unlayered.css' } },
    rolldownOptions: {
      output: outputs((folder) => ({
        format: folder ? 'cjs' : 'es',
        esModule: true,
        strict: true,
        assetFileNames: keepName,
        // The entries share one core, and so one context.
        codeSplitting: {
          groups: [{ name: 'core', test: /src.(model|dom|state|features|components)/ }],
        },
      })),
    },
  },
};

/**
 * A compiler can name `tabs-panels/internal` in the declarations that it writes for an app only if it
 * has loaded that file. So each other entry imports it. In the source, the import would be dropped.
 */
function importInternal({ isEntry, name }: Rolldown.RenderedChunk): string {
  if (!isEntry || name.startsWith('internal')) return '';
  return `export type {} from '${name.includes('/') ? '..' : '.'}/internal.js';`;
}

const types: UserConfig = {
  plugins: [dts({ emitDtsOnly: true, sourcemap: true })],
  oxc: false,
  build: {
    emptyOutDir: false,
    rolldownOptions: {
      output: outputs((folder) => ({
        format: 'es',
        chunkFileNames: `${folder}types/[name].js`,
        postFooter: importInternal,
      })),
    },
  },
};

export default defineConfig(({ mode }) => mergeConfig(shared, mode === 'types' ? types : code));
