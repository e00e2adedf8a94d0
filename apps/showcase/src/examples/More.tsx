import type { ReactElement } from 'react';
import { PanelList, TabPairs } from 'tabs-panels';
import { TabListWithMenu } from '../recipes/MoreMenu';
import { Card, Field } from '../screens/parts';

const teams = [
  'Design',
  'Engineering',
  'Marketing',
  'Sales',
  'Support',
  'Finance',
  'Operations',
  'Research',
  'Legal',
];

export function More(): ReactElement {
  return (
    <Card
      title="Weekly notes"
      hint="Narrow the window. A note survives while its tab is in the menu."
    >
      <TabPairs
        aria-label="Teams"
        pairs={teams.map((key) => ({
          key,
          label: key,
          panel: <Field label={`Note for ${key}`} />,
        }))}
      >
        <TabListWithMenu />
        <PanelList />
      </TabPairs>
    </Card>
  );
}
