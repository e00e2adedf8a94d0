import type { ReactElement } from 'react';
import { PanelList, TabPairs } from 'tabs-panels';
import 'tabs-panels/styles.css';
import { TabListWithMenu } from './MoreMenu';

const teams = ['Design', 'Engineering', 'Marketing', 'Sales', 'Support', 'Finance', 'Legal'];

export default function Demo(): ReactElement {
  return (
    <TabPairs
      aria-label="Teams"
      style={{ maxWidth: '32rem' }}
      pairs={teams.map((team) => ({
        key: team,
        label: team,
        panel: (
          <label>
            Note for {team} <input />
          </label>
        ),
      }))}
    >
      <TabListWithMenu />
      <PanelList />
    </TabPairs>
  );
}
