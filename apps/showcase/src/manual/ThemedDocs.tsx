import { DocsContainer } from '@storybook/addon-docs/blocks';
import type { DocsContainerProps } from '@storybook/addon-docs/blocks';
import { createContext, useCallback, useSyncExternalStore } from 'react';
import type { PropsWithChildren, ReactElement } from 'react';
import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import { themes } from 'storybook/theming';
import './manual.css';

export interface Globals {
  theme?: string;
  direction?: string;
}

/** The choices in the toolbar. */
export const GlobalsContext = createContext<Globals>({});

/** Storybook's frame for a docs page, which by itself does not follow the toolbar's theme. */
export function ThemedDocs({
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
  const globals = useSyncExternalStore<Globals>(
    subscribe,
    () => channel.last(GLOBALS_UPDATED)?.[0].userGlobals ?? channel.last(SET_GLOBALS)?.[0].globals,
  );
  return (
    <GlobalsContext value={globals}>
      <DocsContainer
        context={context}
        theme={globals.theme === 'dark' ? themes.dark : themes.light}
      >
        <div className="manual" data-page-theme={globals.theme}>
          {children}
        </div>
      </DocsContainer>
    </GlobalsContext>
  );
}
