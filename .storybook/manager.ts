import { useEffect } from 'react';
import type { ReactNode } from 'react';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { addons, types, useStorybookApi, useStorybookState } from 'storybook/manager-api';
import { ADDRESS_CHANGED, deviceTheme } from '../apps/showcase/src/manual/site';
import { themeFor } from '../apps/showcase/src/manual/theme';

/** An address may hold a percent sign that starts no escape. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/**
 * Storybook 10.6 rewrites the address whenever it renders a page, and makes two mistakes if that has
 * a heading. It puts the toolbar's choices after the heading, as in `#props&globals=theme:dark`, where
 * a reload would lose both. And if the query is only the path, it adds a second history entry. So an
 * address with a heading is kept in the form `?path=…&choices#heading`, even with no choices. The
 * search has by then listed the wrong address as recently opened, and no API removes that row.
 */
function repairAddress({ search, hash }: Location): string {
  const [heading, strayFields] = hash.split(/&(.*)/);
  if (!heading) return search;
  const query = new URLSearchParams(search);
  for (const [name, value] of new URLSearchParams(strayFields)) query.set(name, value);
  return `?${decode(`${query}`)}${query.size > 1 ? '' : '&'}${heading}`;
}

/** Repairs each new address, and then tells the manual of it. */
function AddressReporter({ children }: { children?: ReactNode }): ReactNode {
  const api = useStorybookApi();
  const { location } = useStorybookState();
  useEffect(() => {
    const { search, hash } = window.location;
    const repaired = repairAddress(window.location);
    if (decode(search + hash) === decode(repaired)) api.emit(ADDRESS_CHANGED);
    else api.navigateUrl(repaired, { replace: true });
  }, [api, location]);
  // On a phone, Storybook 10.6 leaves its menu over the page that a search result leads to.
  useEffect(() => {
    api.setMobileNavigation(false);
  }, [api, location]);
  return children;
}

addons.register('manual', (api) => {
  addons.add('manual/address', { type: types.PREVIEW, render: AddressReporter });
  // The sidebar follows the theme in the toolbar.
  api.on(GLOBALS_UPDATED, ({ userGlobals }) =>
    api.setOptions({ theme: themeFor(userGlobals.theme) }),
  );
});

addons.setConfig({
  theme: themeFor(deviceTheme),
  layout: { navSize: 260, bottomPanelHeight: 220 },
  toolbar: { zoom: { hidden: true } },
  sidebar: { collapsedRoots: ['examples'] },
  layoutCustomisations: {
    // The live compiler and the console show their own code, and need the room.
    showPanel: ({ storyId }, shown) => shown && !/^(compile-errors|console)/.test(storyId ?? ''),
  },
});
