import { Printer } from 'lucide-react';
import type { ReactElement } from 'react';
import { TabList, TabsPanels } from 'tabs-panels';
import { PrintablePanelList } from 'tabs-panels/extras';
import { Card } from '../screens/parts';
import './FindAndPrint.css';

export function FindAndPrint(): ReactElement {
  return (
    <Card
      title="Kettle manual"
      hint={
        <span className="kettle-actions">
          Search this page for the sour liquid in pickles, or jump to{' '}
          <a href="#warranty" target="_self">
            the warranty
          </a>
          .
        </span>
      }
    >
      <TabsPanels
        aria-label="Manual"
        className="kettle"
        findInPage
        tabs={['Use', 'Care', 'Support']}
        panels={{
          Use: <p>Fill between the two marks, close the lid and press the switch down.</p>,
          Care: <p>Once a month, boil equal parts of water and vinegar, then rinse twice.</p>,
          Support: <p id="warranty">Faults are repaired free for two years. Keep your receipt.</p>,
        }}
      >
        <TabList />
        <PrintablePanelList />
      </TabsPanels>
      <div className="footer kettle-actions">
        <button className="button" onClick={() => print()}>
          <Printer /> Print every section
        </button>
      </div>
    </Card>
  );
}
