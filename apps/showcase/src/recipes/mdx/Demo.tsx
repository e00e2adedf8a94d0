import type { ReactElement } from 'react';
import 'tabs-panels/styles.css';
import { Item, Tabs } from './Tabs';

export default function Demo(): ReactElement {
  return (
    <Tabs aria-label="Package manager">
      <Item label="npm">
        <code>npm install</code>
      </Item>
      <Item label="pnpm">
        <code>pnpm install</code>
      </Item>
    </Tabs>
  );
}
