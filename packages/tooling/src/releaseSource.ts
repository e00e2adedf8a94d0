import { execFileSync } from 'node:child_process';
import { fromRoot } from './fromRoot.ts';

const SOURCE = 'packages/tabs-panels/src/';

function git(...args: string[]): string {
  return execFileSync('git', args, { cwd: fromRoot('.'), encoding: 'utf8' });
}

/** The library's source files at `commit`, by their paths under `src/`. A shallow clone lacks them. */
export function releaseSource(commit: string): Record<string, string> {
  const paths = git('ls-tree', '-r', '--name-only', commit, SOURCE).trim().split('\n');
  return Object.fromEntries(
    paths
      .filter((path) => !path.includes('.test'))
      .map((path) => [`src/${path.slice(SOURCE.length)}`, git('show', `${commit}:${path}`)]),
  );
}
