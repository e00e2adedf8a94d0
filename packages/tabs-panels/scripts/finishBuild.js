// What neither Vite nor tsc makes: the unlayered stylesheet, the rest of the CommonJS half, and the
// tarball's copy of the manual.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const read = (path) => readFileSync(path, 'utf8');

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const [, header, rules] = /^([^]*?)@layer tabs-panels \{\r?\n([^]*)\}\s*$/.exec(
  read('src/styles.css'),
);
write('dist/styles.unlayered.css', header + rules.replace(/^ {2}/gm, ''));

// This file makes the same names and declarations mean CommonJS.
write('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', sideEffects: false }));
for (const path of readdirSync('dist', { recursive: true })) {
  if (path.startsWith('cjs') || !/\.d\.ts(\.map)?$/.test(path)) continue;
  const text = read(join('dist', path));
  write(join('dist/cjs', path), text.replace('"sources":["', '"sources":["../'));
}

rmSync('docs', { recursive: true, force: true });
for (const name of ['docs', 'CHANGELOG.md']) cpSync(`../../${name}`, name, { recursive: true });
