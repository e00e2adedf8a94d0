import { dehydrate, hydrate, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { StrictMode, Suspense, version } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToReadableStream } from 'react-dom/server.browser';
import { Dashboard } from './Dashboard';

const options = Object.fromEntries(new URLSearchParams(location.search));
const client = new QueryClient({
  defaultOptions: { queries: { retry: false, staleTime: Infinity } },
});
const app = (
  <StrictMode>
    <QueryClientProvider client={client}>
      <Suspense fallback="The page is blank">
        <Dashboard {...options} />
      </Suspense>
    </QueryClientProvider>
  </StrictMode>
);

const root = document.getElementById('root');
if (options.render === 'server') {
  // This load of the page plays the server, and the next one hydrates what it has made.
  const stream = await renderToReadableStream(app);
  await stream.allReady;
  sessionStorage.html = await new Response(stream).text();
  sessionStorage.queries = JSON.stringify(dehydrate(client));
  location.search = 'render=hydrate&mode=plain';
} else if (options.render === 'hydrate') {
  root.innerHTML = sessionStorage.html;
  window.serverField = root.querySelector('[role=tabpanel] input');
  hydrate(client, JSON.parse(sessionStorage.queries));
  hydrateRoot(root, app);
} else createRoot(root).render(app);
Object.assign(window, { reactVersion: version, client });
