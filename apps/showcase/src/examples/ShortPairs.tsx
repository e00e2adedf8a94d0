import type { ReactElement } from 'react';
import { TabPairs } from 'tabs-panels';
import { Card, Rows } from '../screens/parts';

export function ShortPairs(): ReactElement {
  return (
    <Card title="Trail backpack, 28 litres">
      <TabPairs
        aria-label="Product"
        pairs={[
          [
            'Details',
            <Rows key="details" of={{ Weight: '840 g', Fabric: 'Recycled nylon', Pockets: '5' }} />,
          ],
          [
            'Delivery',
            <Rows key="delivery" of={{ Standard: '3 to 5 days', Express: 'Tomorrow' }} />,
          ],
          ['Returns', 'Send it back unused within 30 days for a full refund.'],
        ]}
      />
    </Card>
  );
}
