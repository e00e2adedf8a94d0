import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { bundle } from './bundle.ts';
import { inTurn } from './samples.ts';
import type { Samples } from './samples.ts';

const COUNT = 100;
const WARM_UPS = 10;

async function loadRenderer(library: string): Promise<() => string> {
  const code = await bundle(
    `import { renderToString } from 'react-dom/server';
    import { makeItems } from './page/items.tsx';
    import Tabs from './adapters/${library}.tsx';
    const items = makeItems(${COUNT});
    export default () => renderToString(<Tabs items={items} />);`,
    { platform: 'node', format: 'cjs' },
  );
  const module = { exports: { default: (): string => '' } };
  compileFunction(code, ['module', 'require'])(module, createRequire(import.meta.url));
  const render = module.exports.default;
  if (render().match(/role="tab"/g)?.length !== COUNT) {
    throw new Error(`${library} did not render ${COUNT} tabs on the server.`);
  }
  return render;
}

export async function measureServer(
  libraries: readonly string[],
  rounds: number,
  samples: Samples,
): Promise<void> {
  const renderers = new Map<string, () => string>();
  for (const library of libraries) renderers.set(library, await loadRenderer(library));

  for (let round = 0; round < WARM_UPS + rounds * 9; round++) {
    for (const library of inTurn(libraries, round)) {
      const start = performance.now();
      renderers.get(library)!();
      if (round >= WARM_UPS) samples.addRound('server 100', library, [performance.now() - start]);
    }
  }
}
