'use client';

import { useRouter, useSearchParams } from 'next/navigation';
import type { ReactElement } from 'react';

export function RouterProbe(): ReactElement {
  const router = useRouter();
  return (
    <>
      <output>{useSearchParams()?.toString()}</output>
      <button onClick={() => router.refresh()}>Refresh</button>
    </>
  );
}
