// Copies the manual and the changelog here to be packed. Each recipe's folder goes beside its page.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const RECIPES = '../../apps/showcase/src/recipes/';

rmSync('docs', { recursive: true, force: true });
for (const name of ['docs', 'CHANGELOG.md']) cpSync(`../../${name}`, name, { recursive: true });
for (const name of readdirSync('docs/recipes')) {
  const path = `docs/recipes/${name}`;
  writeFileSync(path, readFileSync(path, 'utf8').replaceAll(RECIPES, ''));
}
cpSync(RECIPES, 'docs/recipes', { recursive: true });
