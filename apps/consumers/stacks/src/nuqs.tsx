import { parseAsInteger, parseAsStringLiteral, useQueryState } from 'nuqs';
import { NuqsAdapter } from 'nuqs/adapters/react';
import type { ReactElement } from 'react';
import { TabsPanels } from 'tabs-panels';
import { panels, tabs } from './views';

function Settings(): ReactElement {
  const [tab, setTab] = useQueryState(
    'tab',
    parseAsStringLiteral(tabs).withDefault('a').withOptions({ history: 'push' }),
  );
  const [page, setPage] = useQueryState('page', parseAsInteger.withOptions({ history: 'push' }));
  return (
    <>
      <TabsPanels
        tabs={tabs}
        panels={panels}
        activeKey={tab}
        onChange={(key) => void setTab(key)}
      />
      <output>{`tab=${tab}${page ? `&page=${page}` : ''}`}</output>
      <button onClick={() => void setPage(2)}>Page 2</button>
    </>
  );
}

export function nuqsApp(): ReactElement {
  return (
    <NuqsAdapter>
      <Settings />
    </NuqsAdapter>
  );
}
