// The path names a recipe. Only its own files are loaded, so it cannot lean on another's styles.
import { StrictMode } from 'react';
import type { ComponentType } from 'react';
import { createRoot } from 'react-dom/client';

const demos = import.meta.glob<ComponentType>(['./components/tabs-panels/*/Demo.tsx', './*.mdx'], {
  import: 'default',
});
const name = location.pathname.slice(1);
const host = new URLSearchParams(location.search).get('host');

if (name === 'shadcn' || host) {
  await import('./tailwind.css');
  document.body.classList.toggle('dark', matchMedia('(prefers-color-scheme: dark)').matches);
}
const Host = host && (await import('./Host')).Host;
const Demo = await (demos[`./components/tabs-panels/${name}/Demo.tsx`] ?? demos[`./${name}.mdx`])();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    {Host ? (
      <Host kind={host}>
        <Demo />
      </Host>
    ) : (
      <Demo />
    )}
  </StrictMode>,
);
