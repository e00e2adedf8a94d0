// The path names a recipe. Only its own files are loaded, so it cannot lean on another's styles.
import { StrictMode } from 'react';
import type { ComponentType } from 'react';
import { createRoot } from 'react-dom/client';

const demos = import.meta.glob<ComponentType>(['./pasted/*/Demo.tsx', './*.mdx'], {
  import: 'default',
});
const name = location.pathname.slice(1);

if (name === 'shadcn') {
  await import('./shadcn.css');
  document.body.classList.toggle('dark', matchMedia('(prefers-color-scheme: dark)').matches);
}
const Demo = await (demos[`./pasted/${name}/Demo.tsx`] ?? demos[`./${name}.mdx`])();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Demo />
  </StrictMode>,
);
