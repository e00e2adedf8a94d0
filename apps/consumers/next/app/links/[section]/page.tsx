import type { ReactElement } from 'react';
import { Tab } from 'tabs-panels';
import { SharedPanelTabs } from 'tabs-panels/extras';
import { Link } from '../Link';

export default async function Page(props: {
  params: Promise<{ section: string }>;
}): Promise<ReactElement> {
  const { section } = await props.params;
  const tabs = ['profile', 'billing'].map((key) => ({
    key,
    tab: (
      <Tab as={Link} href={`/links/${key}`}>
        {key}
      </Tab>
    ),
  }));
  return (
    <SharedPanelTabs
      aria-label="Links"
      tabs={tabs}
      activeKey={section}
      panel={`The ${section} page`}
    />
  );
}
