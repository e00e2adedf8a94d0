import { Controls, Description, Primary, Stories, Title } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';

/** Storybook's own page, except that it shows the first story once. */
export function DocsPage(): ReactElement {
  return (
    <>
      <Title />
      <Description of="meta" />
      <Description of="story" />
      <Primary />
      <Controls />
      <Stories includePrimary={false} title="More examples" />
    </>
  );
}
