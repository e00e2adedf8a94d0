import { DocsContainer } from '@storybook/addon-docs/blocks';
import type { DocsContainerProps } from '@storybook/addon-docs/blocks';
import { use, useCallback, useEffect, useState, useSyncExternalStore } from 'react';
import type { PropsWithChildren, ReactElement, ReactNode } from 'react';
import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import { GlobalsContext } from './GlobalsContext';
import type { Globals } from './GlobalsContext';
import './manual.css';
import { themeFor } from './theme';
import { useScrollRestoration } from './useScrollRestoration';

/**
 * If `DocsContainer` finds the address's heading when it mounts, it scrolls there 200 ms later, even
 * on Back. Content that mounts one commit later is spared that.
 */
function AfterFirstCommit({ children }: PropsWithChildren): ReactNode {
  const [isMounted, setIsMounted] = useState(false);
  // oxlint-disable-next-line react/set-state-in-effect -- The second commit is the purpose.
  useEffect(() => setIsMounted(true), []);
  return isMounted && children;
}

function Article({ children }: PropsWithChildren): ReactElement {
  const { theme } = use(GlobalsContext);
  useScrollRestoration();
  return (
    <div className="manual sb-unstyled" data-theme={theme}>
      {children}
    </div>
  );
}

/** Storybook's frame for a docs page, which by itself does not follow the toolbar's theme. */
export function ManualPage({
  context,
  children,
}: PropsWithChildren<DocsContainerProps>): ReactElement {
  const { channel } = context;
  const subscribe = useCallback(
    (onChange: () => void) => {
      channel.on(GLOBALS_UPDATED, onChange);
      return () => channel.off(GLOBALS_UPDATED, onChange);
    },
    [channel],
  );
  const getGlobals = (): Globals =>
    channel.last(GLOBALS_UPDATED)?.[0].userGlobals ?? channel.last(SET_GLOBALS)?.[0].globals;
  const theme = useSyncExternalStore(subscribe, () => getGlobals().theme);
  const direction = useSyncExternalStore(subscribe, () => getGlobals().direction);

  // Storybook's own links to headings lead to its bare frame when they are opened in a new tab.
  useEffect(() => {
    const id = new URLSearchParams(location.search).get('id');
    if (window.parent === window) location.replace(`./?path=/docs/${id}${location.hash}`);
  }, []);

  return (
    <GlobalsContext value={{ theme, direction }}>
      <DocsContainer context={context} theme={themeFor(theme)}>
        <AfterFirstCommit>
          <Article>{children}</Article>
        </AfterFirstCommit>
      </DocsContainer>
    </GlobalsContext>
  );
}
