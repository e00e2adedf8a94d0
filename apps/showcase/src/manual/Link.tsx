import { DocsContext } from '@storybook/addon-docs/blocks';
import { use } from 'react';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { NAVIGATE_URL } from 'storybook/internal/core-events';
import { GlobalsContext } from './GlobalsContext';
import { deviceTheme } from './site';

/**
 * A link to a Storybook path, such as `/docs/api--docs#props`. Its address is that of the whole
 * Storybook with the toolbar's choices, so that it can be shared or opened in a new tab.
 */
export function Link({ href, children }: { href: string; children: ReactNode }): ReactElement {
  const { channel } = use(DocsContext);
  const { theme, direction } = use(GlobalsContext);
  const globals = [
    direction === 'rtl' && 'direction:rtl',
    theme !== deviceTheme && `theme:${theme}`,
  ]
    .filter(Boolean)
    .join(';');
  const [path, hash = ''] = href.split(/(?=#)/);
  const url = `?path=${path}${globals && `&globals=${globals}`}${hash}`;

  function navigate(event: MouseEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    channel.emit(NAVIGATE_URL, url);
  }

  return (
    <a href={`./${url}`} onClick={navigate}>
      {children}
    </a>
  );
}
