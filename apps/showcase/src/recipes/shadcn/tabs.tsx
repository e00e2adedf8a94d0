'use client';

import { isValidElement } from 'react';
import type { ComponentProps, ReactElement } from 'react';
import * as Kit from 'tabs-panels';
import * as Extras from 'tabs-panels/extras';
import { twMerge as cn } from 'tailwind-merge';

const tab = cn(
  'relative inline-flex h-[29px] flex-1 items-center justify-center gap-1.5 rounded-md border border-transparent px-2 py-1',
  'text-sm font-medium whitespace-nowrap text-foreground/60 transition-[color,box-shadow] hover:text-foreground dark:text-muted-foreground dark:hover:text-foreground',
  'focus-visible:border-ring focus-visible:ring-[3px] focus-visible:ring-ring/50 focus-visible:outline-1 focus-visible:outline-ring',
  'aria-disabled:cursor-not-allowed aria-disabled:opacity-50',
  'aria-selected:bg-background aria-selected:text-foreground aria-selected:shadow-sm',
  'dark:aria-selected:border-input dark:aria-selected:bg-input/30 dark:aria-selected:text-foreground',
  "[&_svg]:pointer-events-none [&_svg]:shrink-0 [&_svg:not([class*='size-'])]:size-4",
  // In a vertical list.
  'group-aria-[orientation=vertical]/tabs-list:flex-none group-aria-[orientation=vertical]/tabs-list:justify-start',
  // With `variant="line"`.
  'group-data-[variant=line]/tabs-list:border-transparent! group-data-[variant=line]/tabs-list:bg-transparent! group-data-[variant=line]/tabs-list:aria-selected:shadow-none',
  'after:absolute after:inset-x-0 after:-bottom-1 after:h-0.5 group-data-[variant=line]/tabs-list:aria-selected:after:bg-foreground',
  'group-aria-[orientation=vertical]/tabs-list:after:inset-[0_auto] group-aria-[orientation=vertical]/tabs-list:after:-end-1 group-aria-[orientation=vertical]/tabs-list:after:h-auto group-aria-[orientation=vertical]/tabs-list:after:w-0.5',
);

const panel = 'min-h-0 flex-1 rounded-md outline-ring focus-visible:outline-1';

const listVariants = { default: 'bg-muted', line: 'gap-1 rounded-none' };

interface VariantProps {
  variant?: keyof typeof listVariants;
}

export function TabList({
  className,
  variant = 'default',
  ...props
}: ComponentProps<typeof Kit.TabList> & VariantProps): ReactElement {
  return (
    <Kit.TabList
      data-slot="tabs-list"
      data-variant={variant}
      className={cn(
        'group/tabs-list flex h-9 w-fit max-w-full shrink-0 items-center overflow-auto rounded-lg p-[3px] text-muted-foreground [scrollbar-width:none]',
        'aria-[orientation=vertical]:h-fit aria-[orientation=vertical]:flex-col aria-[orientation=vertical]:items-stretch',
        listVariants[variant],
        className,
      )}
      {...props}
    />
  );
}

export function PanelList({
  className,
  ...props
}: ComponentProps<typeof Kit.PanelList>): ReactElement {
  return (
    <Kit.PanelList className={cn('flex min-h-0 min-w-0 flex-1 flex-col', className)} {...props} />
  );
}

type Styles = Pick<Kit.TabPairsProps, 'className' | 'tabProps' | 'panelProps' | 'children'>;

/** The props that style a set. The classes of its tabs and panels go on the entries. */
function styleSet({ className, tabProps, panelProps, children }: Styles): Styles {
  return {
    className: cn('flex min-h-0 flex-col gap-2 data-[orientation=vertical]:flex-row', className),
    tabProps: { ...tabProps, className: undefined },
    panelProps: { ...panelProps, className: undefined },
    children: children ?? [<TabList key="tabs" />, <PanelList key="panels" />],
  };
}

/** An entry as an object, whichever of its short forms was written. */
function toItem(entry: unknown): Styles & { key?: unknown; tab?: unknown; panel?: unknown } {
  if (Array.isArray(entry)) return { tab: entry[0], panel: entry[1] };
  if (isValidElement(entry)) return { tab: entry };
  return typeof entry === 'object' ? { ...entry } : { key: entry, tab: entry };
}

/** Merges the classes for each entry, so that its own replace those of this file. */
function styleEntries<List>(list: List, set: Styles): List {
  return (list as unknown[]).map((entry) => {
    if (!entry) return entry;
    const { tabProps, panelProps, ...item } = toItem(entry);
    const ownClass = isValidElement<Styles>(item.tab) && item.tab.props.className;
    const tabClass = cn(tab, set.tabProps?.className, tabProps?.className, ownClass);
    const panelClass = cn(panel, set.panelProps?.className, panelProps?.className);
    return {
      ...item,
      tabProps: { ...tabProps, className: tabClass },
      panelProps: { ...panelProps, className: panelClass },
    };
  }) as List;
}

export const Tabs: typeof Kit.TabsPanels = (props) => (
  <Kit.TabsPanels
    lifetime="active"
    {...props}
    {...styleSet(props)}
    tabs={styleEntries(props.tabs, props)}
  />
);

export const TabPairs: typeof Kit.TabPairs = (props) => (
  <Kit.TabPairs
    lifetime="active"
    {...props}
    {...styleSet(props)}
    pairs={styleEntries(props.pairs, props)}
  />
);

export const SharedPanelTabs: typeof Extras.SharedPanelTabs = (props) => (
  <Extras.SharedPanelTabs {...props} {...styleSet(props)} tabs={styleEntries(props.tabs, props)} />
);

/** Tabs with no panels, as for a view toggle. */
export function TabStrip<const List extends readonly Kit.AnyTabEntry[]>({
  variant,
  ...props
}: Omit<Extras.SharedPanelTabsProps<List>, 'panel' | 'children'> & VariantProps): ReactElement {
  return (
    <SharedPanelTabs<List> {...props} panel={null}>
      <TabList variant={variant} />
      <Kit.PanelList hidden />
    </SharedPanelTabs>
  );
}

export { Tab } from 'tabs-panels';
