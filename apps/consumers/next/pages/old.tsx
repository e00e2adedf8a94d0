import Link from 'next/link';
import { useRouter } from 'next/router';
import type { ReactElement } from 'react';
import { TabsPanels } from 'tabs-panels';
import { useUrlKey } from 'tabs-panels/extras';

const views = ['List', 'Board'] as const;

export default function Page(): ReactElement {
  const next = useRouter();
  const navigate = (url: string, { replace }: { replace: boolean }): unknown =>
    next[replace ? 'replace' : 'push'](url, undefined, { shallow: true });
  const linked = useUrlKey(views, { router: { url: next.isReady ? next.asPath : '', navigate } });
  return (
    <>
      <TabsPanels aria-label="Views" tabs={views} panels={['Rows', 'Cards']} {...linked} />
      <Link href="/other">Away</Link>
    </>
  );
}
