import { settle, timed } from './clock.ts';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Root } from 'react-dom/client';
import type { Adapter, AdapterProps } from './adapter.ts';
import { arrowRight, click } from './input.ts';
import { makeItems } from './items.tsx';

export interface Scenario {
  count: number;
  heavy?: boolean;
  controlled?: boolean;
  keyboard?: boolean;
}

/** What the driver calls in the page. Each step throws if it leaves the wrong tab showing. */
export interface Stage {
  /** Builds the app's own data, which is no library's cost. */
  prepare(scenario: Scenario): void;
  mount(): Promise<number>;
  switchTo(index: number): Promise<number>;
  unmount(): Promise<void>;
}

declare global {
  var stage: Stage;
}

export function createStage({ default: Tabs, control }: Adapter): Stage {
  if (!crossOriginIsolated) throw new Error('Fine timers need cross-origin isolation.');
  let scenario: Scenario;
  let items: AdapterProps['items'];
  let host: HTMLElement;
  let root: Root;

  function Controlled(): ReactElement {
    const [id, setId] = useState(items[0].id);
    return <Tabs items={items} {...control?.(id, (next) => setId(next))} />;
  }

  const tabs = (): NodeListOf<HTMLElement> => host.querySelectorAll('[role=tab]');

  function verify(index: number): void {
    const selected = host.querySelectorAll('[role=tab][aria-selected=true]');
    const shown = [...host.querySelectorAll<HTMLElement>('[data-content]')].filter((each) =>
      each.checkVisibility(),
    );
    const isRight =
      tabs().length === items.length &&
      selected.length === 1 &&
      selected[0] === tabs()[index] &&
      shown.length === 1 &&
      shown[0]?.dataset.content === `t${index}`;
    if (!isRight) throw new Error(`Tab ${index} of ${items.length} is not the one shown.`);
  }

  return {
    prepare(next) {
      scenario = next;
      items = makeItems(next.count, next.heavy);
      host = document.body.appendChild(document.createElement('div'));
      root = createRoot(host);
    },
    async mount() {
      const app = scenario.controlled ? <Controlled /> : <Tabs items={items} />;
      const spent = (await timed(() => flushSync(() => root.render(app)))) + (await settle());
      verify(0);
      return spent;
    },
    async switchTo(index) {
      const spent = await (scenario.keyboard
        ? arrowRight(tabs()[index - 1]!)
        : click(tabs()[index]!));
      verify(index);
      return spent;
    },
    async unmount() {
      root.unmount();
      host.remove();
      await settle();
    },
  };
}
