// A test names one of these scenes, with its props, and reads the page.
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import stylesheet from 'tabs-panels/styles.css?url';
import { Cached } from './Cached.jsx';
import { Labels, Layout, Looks } from './looks.jsx';
import * as recipes from './recipes.jsx';
import reset from './reset.css?url';

const scenes = { Cached, Labels, Layout, Looks, ...recipes };
const host = document.getElementById('root');
let root;

window.frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

/** Until all that moves has come to rest. */
window.rest = async () => {
  await window.frame();
  await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
  await window.frame();
};

/** Adds a stylesheet, from a file so that a strict CSP allows it. */
window.addStyles = (name) =>
  new Promise((done) => {
    const href = { stylesheet, reset }[name];
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
    link.onload = () => done();
    document.head.append(link);
  });

/** With `keep`, the scene is rendered again, and is not mounted afresh. */
window.show = async ({ scene, keep, hydrate, ...props }) => {
  const Scene = scenes[scene];
  if (!keep) root?.unmount();
  if (hydrate) {
    host.innerHTML = renderToString(<Scene {...props} />);
    root = hydrateRoot(host, <Scene {...props} />);
    await window.frame();
  } else {
    if (!keep) root = createRoot(host);
    flushSync(() => root.render(<Scene {...props} />));
  }
  await window.rest();
};
