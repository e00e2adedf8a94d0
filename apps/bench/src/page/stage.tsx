// Many tabs with a word in each panel: the cost of the library alone.
import { settle } from './clock.ts';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Root } from 'react-dom/client';
import type { Adapter, AdapterProps } from './adapter.ts';
import { click, timed } from './input.ts';
import { isShowing, makeItems, tabsIn } from './items.tsx';

/** What the driver calls in the page. Each step throws if it leaves the wrong tab showing. */
export interface Stage {
  /** Builds the app's own data, which is no library's cost. */
  prepare(count: number): void;
  mount(): Promise<number>;
  switchTo(index: number): Promise<number>;
  unmount(): Promise<void>;
}

declare global {
  var stage: Stage;
}

export function createStage({ default: Tabs }: Adapter): Stage {
  if (!crossOriginIsolated) throw new Error('Fine timers need cross-origin isolation.');
  let items: AdapterProps['items'];
  let host: HTMLElement;
  let root: Root;

  async function finish(step: Promise<number>, index: number): Promise<number> {
    const spent = (await step) + (await settle());
    if (!isShowing(host, index, items.length))
      throw new Error(`Tab ${index} is not the one shown.`);
    return spent;
  }

  return {
    prepare(count) {
      items = makeItems(count);
      host = document.body.appendChild(document.createElement('div'));
      root = createRoot(host);
    },
    mount: () =>
      finish(
        timed(() => flushSync(() => root.render(<Tabs items={items} />))),
        0,
      ),
    switchTo: (index) => finish(click(tabsIn(host)[index]!), index),
    async unmount() {
      root.unmount();
      host.remove();
      await settle();
    },
  };
}
