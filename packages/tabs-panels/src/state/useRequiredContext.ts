import { useContext } from 'react';
import type { Context } from 'react';

export function useRequiredContext<Value>(
  context: Context<Value | undefined>,
  part: string,
): Value {
  const value = useContext(context);
  if (!value) {
    throw new Error(
      `<${part}> is outside a tab set.` +
        (process.env.NODE_ENV === 'production'
          ? ''
          : ' A <Tab> goes in `tabs` of <TabsPanels> or `pairs` of <TabPairs>; <TabList> and <PanelList> go in their children.'),
    );
  }
  return value;
}
