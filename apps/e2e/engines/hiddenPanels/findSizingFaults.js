import { show } from '../page/stage.jsx';
import { Sized } from './Sized.jsx';
import { sizings } from './sizings.js';

const byId = (id) => document.getElementById(id);
const sizeOf = ({ clientWidth, clientHeight }) => [clientWidth, clientHeight].join();

/** All of the page's layout that a hidden panel could upset. */
function measurePage() {
  const shown = document.querySelector('[role=tabpanel]:not([hidden])');
  return JSON.stringify(
    [document.documentElement, byId('frame'), shown.parentElement, shown].map((element) => [
      element.getBoundingClientRect(),
      element.scrollWidth,
      element.scrollHeight,
    ]),
  );
}

async function select(key) {
  byId(`set-tab-${key}`).click();
  await window.frame();
}

/** Scrolls the first panel, leaves it with focus inside, and returns. */
async function play(sizing, props) {
  await show(Sized, { sizing, ...props });
  const pages = [measurePage()];
  const findScroller = () => byId('content-a')?.closest('.scrolls');
  findScroller().scrollTo(70, 200);
  const [size, offsets] = [
    sizeOf(findScroller()),
    [findScroller().scrollLeft, findScroller().scrollTop],
  ];
  byId('content-a').focus({ preventScroll: true });

  await select('b');
  pages.push(measurePage());
  // Measuring also makes the browser lay the hidden content out, as a virtual list does.
  const hiddenSize = findScroller() && sizeOf(findScroller());

  await select('a');
  pages.push(measurePage());
  const { scrollLeft, scrollTop } = findScroller();
  return { pages, size, hiddenSize, offsets, offsetsOnReturn: [scrollLeft, scrollTop] };
}

/** What goes wrong with each of `modes`, beside a set that mounts only its shown panel. */
export async function findSizingFaults(name, modes) {
  const sizing = sizings[name];
  document.dir = sizing.dir ?? 'ltr';
  const alone = await play(sizing, { lifetime: 'active' });
  const faults = alone.offsets[1] ? [] : ['nothing scrolls'];
  for (const mode of modes) {
    const { pages, size, hiddenSize, offsets, offsetsOnReturn } = await play(sizing, mode);
    const keepsSize = mode.cachePanels && mode.lifetime !== 'paused';
    const found = {
      'the page has another layout': pages.join() !== alone.pages.join(),
      [`scrolled to ${offsetsOnReturn.join()}`]: offsetsOnReturn.join() !== offsets.join(),
      [`${hiddenSize} while hidden, and not ${size}`]: keepsSize && hiddenSize !== size,
    };
    for (const fault in found) if (found[fault]) faults.push(`${JSON.stringify(mode)}: ${fault}`);
  }
  return faults;
}
