import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import 'tabs-panels/styles.css';
import * as everyday from './everyday.jsx';
import { Labels } from './Labels.jsx';
import { describe, labelOf, observe } from './observe.js';
import { Random } from './Random.jsx';

const pages = { ...everyday, Labels, Random };

window.observe = observe;

/** Renders a page, and returns its server HTML. */
window.show = ({ page, props }) => {
  const Page = pages[page];
  flushSync(() => createRoot(document.getElementById('root')).render(<Page {...props} />));
  const server = document.createElement('template');
  server.innerHTML = renderToString(<Page {...props} />);
  return describe(server.content);
};

/** 0.1.0 generates its ids, so there `#set-tab-a` is found by its label. */
function findByLabel(selector) {
  const [, key, part] = /^#set-tab-(\w+) ?(.*)/.exec(selector) ?? [];
  const tab = [...document.querySelectorAll('[role=tab]')].find((each) => labelOf(each) === key);
  return part ? tab?.querySelector(part) : tab;
}

/** The point at which to click an element. */
window.aim = (selector) => {
  const element = document.querySelector(selector) ?? findByLabel(selector);
  if (!element) return [899, 699];
  const { left, top, height } = element.getBoundingClientRect();
  return [left + 8, top + height / 2];
};
