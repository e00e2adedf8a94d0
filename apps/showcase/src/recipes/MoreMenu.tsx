import * as Menu from '@radix-ui/react-dropdown-menu';
import { ChevronDown } from 'lucide-react';
import { useLayoutEffect, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { TabList, useTabs } from 'tabs-panels';

type Key = string | number;

/** A menu that selects among `keys`, which also label its items. It goes inside a set. */
export function MoreMenu({ keys }: { keys?: readonly Key[] }): ReactElement {
  const tabs = useTabs();
  const items = keys ?? tabs.keys;
  return (
    <Menu.Root modal={false}>
      {/* It keeps its room when it is empty, so that it cannot be the reason why a tab does not fit. */}
      <Menu.Trigger className="strip-button" style={items.length ? {} : { visibility: 'hidden' }}>
        More <ChevronDown />
      </Menu.Trigger>
      <Menu.Content className="menu" align="end" sideOffset={4}>
        {items.map((key) => (
          <Menu.Item key={key} onSelect={() => tabs.select(key)}>
            {key}
          </Menu.Item>
        ))}
      </Menu.Content>
    </Menu.Root>
  );
}

/** Hides the tabs that do not fit, but never the selected one. Returns which are hidden. */
function hideOverflow(list: HTMLElement): boolean[] {
  const tabs = [...list.querySelectorAll<HTMLElement>('[role=tab]')];
  const selected = tabs.find((tab) => tab.ariaSelected === 'true');
  const gap = parseFloat(getComputedStyle(list).columnGap) || 0;
  let room = list.clientWidth - (selected?.offsetWidth ?? 0);
  const hidden = tabs.map((tab) => tab !== selected && (room -= tab.offsetWidth + gap) < 0);
  tabs.forEach(({ style }, index) => {
    // Out of the row and out of sight, but still there to be measured.
    style.position = hidden[index] ? 'fixed' : '';
    style.visibility = hidden[index] ? 'hidden' : '';
  });
  return hidden;
}

/** A `TabList` that moves the tabs that do not fit into a menu. Their panels keep their state. */
export function TabListWithMenu(): ReactElement {
  const { keys, activeKey } = useTabs();
  const list = useRef<HTMLDivElement>(null);
  const [hidden, setHidden] = useState<boolean[]>([]);

  useLayoutEffect(() => {
    const update = (): void => setHidden(hideOverflow(list.current!));
    const observer = new ResizeObserver(update);
    observer.observe(list.current!);
    update();
    return () => observer.disconnect();
  }, [keys, activeKey]);

  return (
    <div className="strip">
      <TabList ref={list} />
      <MoreMenu keys={keys.filter((_, index) => hidden[index])} />
    </div>
  );
}
