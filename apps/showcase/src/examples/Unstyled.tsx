import type { ReactElement } from 'react';
import { TabsPanels } from 'tabs-panels';

export function Unstyled(): ReactElement {
  return (
    <>
      <style>{`[role='tab'][aria-selected='true'] { font-weight: bold }`}</style>
      <TabsPanels
        aria-label="Order"
        tabs={['Summary', 'Delivery', 'Payment']}
        panels={{
          Summary: <p>Two items, $86.00.</p>,
          Delivery: <p>Arrives on Tuesday.</p>,
          Payment: <p>Paid by card.</p>,
        }}
      />
    </>
  );
}
