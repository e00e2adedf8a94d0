// Fills public/: each stylesheet through its own tool, and the modules for the page with no bundler.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import tailwind4 from '@tailwindcss/postcss';
import { build } from 'esbuild';
import postcss from 'postcss';
import imports from 'postcss-import';
import tailwind3 from 'tailwindcss-3';

const require = createRequire(import.meta.url);
// As a bundler does, and postcss-import does not, this reads a package's `exports`.
const inline = imports({ resolve: (id) => (id.endsWith('.css') ? require.resolve(id) : id) });

const plugins = {
  'tailwind-3': [inline, tailwind3({ content: ['src/*.tsx'] })],
  'tailwind-4': [tailwind4({ optimize: true })],
  shadcn: [tailwind4({ optimize: true })],
  bootstrap: [inline],
  'bootstrap-layered': [inline],
  reset: [inline],
};
for (const [name, list] of Object.entries(plugins)) {
  const from = `styles/${name}.css`;
  const result = await postcss(list).process(readFileSync(from, 'utf8'), { from });
  if (result.warnings().length) throw new Error(result.warnings().join('\n'));
  writeFileSync(`public/${name}.css`, result.css);
}

// React has no ES modules of its own. The kit's files are served as they are.
const contents = ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client']
  .map((id, index, all) => {
    const taken = all.slice(0, index).flatMap((earlier) => Object.keys(require(earlier)));
    const names = Object.keys(require(id)).filter((name) => !taken.includes(name));
    return `export { ${names.join()} } from '${id}';`;
  })
  .join('');
await build({
  stdin: { contents, resolveDir: '.' },
  bundle: true,
  format: 'esm',
  outfile: 'public/react.js',
});
cpSync('node_modules/tabs-panels/dist', 'public/tabs-panels', { recursive: true });
