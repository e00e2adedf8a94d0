// What neither Vite nor tsc makes: the two stylesheets, the rest of the CommonJS half, and the
// tarball's copy of the manual.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const read = (path) => readFileSync(path, 'utf8');

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const parts = [...read('src/styles.css').matchAll(/@import '(.+?)'/g)];
const rules = parts.map(([, path]) => read(join('src', path))).join('\n');
write('dist/styles.unlayered.css', rules);
write('dist/styles.css', `@layer tabs-panels {\n${rules.replace(/^(?=.)/gm, '  ')}}\n`);

// This file makes the same names and declarations mean CommonJS.
write('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', sideEffects: false }));
for (const path of readdirSync('dist', { recursive: true })) {
  if (path.startsWith('cjs') || !/\.d\.ts(\.map)?$/.test(path)) continue;
  const text = read(join('dist', path));
  write(join('dist/cjs', path), text.replace('"sources":["', '"sources":["../'));
}

rmSync('docs', { recursive: true, force: true });
for (const name of ['docs', 'CHANGELOG.md']) cpSync(`../../${name}`, name, { recursive: true });
