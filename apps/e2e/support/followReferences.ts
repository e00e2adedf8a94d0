import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';

/** The relative paths in a file: its entry points, sources, links, or imports and its map. */
function findReferences(path: string, text: string): string[] {
  if (path.endsWith('.map')) return JSON.parse(text).sources;
  if (path === 'package.json') {
    // TypeScript looks for an entry point's declarations beside it.
    const entries = text.match(/(?<=: ")\.\/[^"]+/g) ?? [];
    return entries.flatMap((entry) => [entry, entry.replace(/\.js$/, '.d.ts')]);
  }
  if (path.endsWith('.md')) return text.match(/(?<=\]\()[^)#:]+(?=[)#])/g) ?? [];
  return text.match(/(?<=(from |import |require\()['"])\.[^'"]+|(?<=sourceMappingURL=)\S+/g) ?? [];
}

/** The files that an import may mean, as TypeScript looks for them. */
function candidatesFor(target: string, from: string): string[] {
  const stem = target.replace(/\.js$/, '');
  return from.endsWith('.d.ts') ? [`${stem}.d.ts`, target] : [target, `${stem}.ts`, `${stem}.tsx`];
}

/** Follows every reference in an installed package, from its manifest and its README. */
export function followReferences(folder: string): { reached: Set<string>; missing: string[] } {
  const reached = new Set(['package.json', 'README.md']);
  const missing: string[] = [];
  for (const path of reached) {
    for (const reference of findReferences(path, readFileSync(join(folder, path), 'utf8'))) {
      const candidates = candidatesFor(posix.join(path, '..', reference), path);
      const found = candidates.find((candidate) => existsSync(join(folder, candidate)));
      if (!found) missing.push(`${reference}, in ${path}`);
      else if (statSync(join(folder, found)).isFile()) reached.add(found);
      else for (const name of readdirSync(join(folder, found))) reached.add(`${found}/${name}`);
    }
  }
  return { reached, missing };
}
