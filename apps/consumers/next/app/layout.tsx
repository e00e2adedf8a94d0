import type { ReactElement, ReactNode } from 'react';
import 'tabs-panels/styles.css';

export default function Layout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
