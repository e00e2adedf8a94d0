// The recipes as a shadcn registry. Each item is read from the recipe's folder and its page.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { fromRoot } from '../../packages/tooling/src/fromRoot.ts';

export const RECIPES = 'apps/showcase/src/recipes';

/** An app has these already. The CLI would look for the kit on npm, where it is not. */
const INSTALLED = ['react', 'react-dom', 'tabs-panels'];

/** The names of a recipe's files: its demo, then its code, then its styles. */
export function listFiles(recipe: string): string[] {
  const rank = (name: string): number => (name === 'Demo.tsx' ? 0 : name.endsWith('.css') ? 2 : 1);
  return readdirSync(fromRoot(`${RECIPES}/${recipe}`)).toSorted((a, b) => rank(a) - rank(b));
}

function findPackages(code: string): string[] {
  return ts
    .preProcessFile(code)
    .importedFiles.flatMap(({ fileName }) => /^(@[^/]+\/)?[^./]+/.exec(fileName)?.[0] ?? []);
}

/** An item of this type, whose files each have a `target`, needs no components.json and no Tailwind. */
function toItem(name: string): object {
  const [, title] = /^# (.*)/.exec(readFileSync(fromRoot(`docs/recipes/${name}.md`), 'utf8'))!;
  const files = listFiles(name).map((file) => ({
    type: 'registry:file',
    path: `${name}/${file}`,
    target: `components/tabs-panels/${name}/${file}`,
    content: readFileSync(fromRoot(`${RECIPES}/${name}/${file}`), 'utf8'),
  }));
  const packages = new Set(files.flatMap(({ content }) => findPackages(content)));
  const dependencies = [...packages].filter((each) => !INSTALLED.includes(each));
  return { name, type: 'registry:item', title, dependencies, files };
}

/** The files of the site's `r/` folder, by name. */
export function createRegistry(): [name: string, text: string][] {
  return readdirSync(fromRoot(RECIPES)).map((name) => [
    `${name}.json`,
    JSON.stringify(toItem(name), null, 2),
  ]);
}
