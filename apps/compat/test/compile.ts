import { execFile } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';
import { fromRoot } from 'tooling/fromRoot';

export const versions = process.env.COMPILERS.split(',');

/** A user's project: `files`, the packed library, and `packages` linked from the workspace. */
export function createProject(files, { packages = {}, ...options } = {}) {
  const root = mkdtempSync(join(inject('scratch'), 'project-'));
  const place = (path) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    return join(root, path);
  };
  cpSync(inject('unpacked'), place('node_modules/tabs-panels'), { recursive: true });
  for (const [name, owner] of Object.entries({ '@types/react': '.', ...packages })) {
    const source = realpathSync(fromRoot(`${owner}/node_modules/${name}`));
    symlinkSync(source, place(`node_modules/${name}`), 'junction');
  }

  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    moduleDetection: 'force',
    jsx: 'react-jsx',
    types: [],
    noEmit: true,
    skipLibCheck: true,
    ...options,
  };
  const all = { ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) };
  for (const [path, text] of Object.entries(all)) writeFileSync(place(path), text);
  return root;
}

function runCompiler(version, root) {
  const tsc = fromRoot(`apps/compat/node_modules/typescript-${version}/bin/tsc`);
  return new Promise((resolve, reject) => {
    execFile(process.execPath, [tsc, '--pretty', 'false'], { cwd: root }, (error, output) => {
      // A compiler that crashed must not pass for one that found nothing.
      if (error && !/^\S+\(\d+,\d+\): error/.test(output))
        reject(new Error(error.message + output));
      else resolve(output.replaceAll('\r\n', '\n'));
    });
  });
}

/** The errors that TypeScript `version` finds in `files`. */
export async function compile(version, files, options) {
  const output = await runCompiler(version, createProject(files, options));
  return [...output.matchAll(/^(\S+)\((\d+),(\d+)\): error TS\d+: (.*(?:\n +.*)*)/gm)].map(
    ([, file, line, column, text]) => ({ file, line: +line, column: +column, text }),
  );
}

/** The files of some recipes, in the folders that the shadcn CLI gives them. */
export function readRecipes(...names) {
  const folder = fromRoot('apps/showcase/src/recipes');
  const paths = names.flatMap((name) =>
    readdirSync(join(folder, name)).map((file) => `${name}/${file}`),
  );
  return {
    ...Object.fromEntries(
      paths.map((path) => [`tabs-panels/${path}`, readFileSync(join(folder, path), 'utf8')]),
    ),
    'styles.d.ts': "declare module '*.css';",
  };
}
