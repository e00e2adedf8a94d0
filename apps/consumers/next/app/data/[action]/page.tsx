import Link from 'next/link';
import { notFound, redirect } from 'next/navigation';
import type { ReactElement } from 'react';
import { TabsPanels } from 'tabs-panels';
import { DataPanel } from '../../../components/tabs-panels/data-panels/DataPanel';

type Props = { params: Promise<{ action: string }> };

async function Orders({ params }: Props): Promise<ReactElement> {
  const { action } = await params;
  if (action === 'redirect') redirect('/links/profile');
  if (action === 'notFound') notFound();
  return (
    <>
      <Link href="/data/redirect">redirect</Link> <Link href="/data/notFound">notFound</Link>
    </>
  );
}

export default function Page({ params }: Props): ReactElement {
  const orders = (
    <DataPanel>
      <Orders params={params} />
    </DataPanel>
  );
  return <TabsPanels tabs={['Orders']} panels={{ Orders: orders }} />;
}
