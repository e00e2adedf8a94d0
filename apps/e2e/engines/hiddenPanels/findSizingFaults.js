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

/** Scrolls the first panel, and returns to it twice: once untouched, and once measured while hidden. */
async function play(sizing, props) {
  await show(Sized, { sizing, ...props });
  const findScroller = () => byId('content-a')?.closest('.scrolls');
  const readOffsets = () => [findScroller().scrollLeft, findScroller().scrollTop];
  findScroller().scrollTo(70, 200);
  const [pages, size, offsets] = [[measurePage()], sizeOf(findScroller()), readOffsets()];

  await select('c');
  await select('a');
  const returns = [readOffsets()];

  // Focus inside the panel and measuring it both make the browser lay its hidden content out.
  byId('content-a').focus({ preventScroll: true });
  await select('b');
  pages.push(measurePage());
  const hiddenSize = findScroller() && sizeOf(findScroller());
  await select('a');
  pages.push(measurePage());
  returns.push(readOffsets());
  return { pages, size, hiddenSize, offsets, returns };
}

/** What goes wrong with each of `modes`, beside a set that mounts only its shown panel. */
export async function findSizingFaults(name, modes) {
  const sizing = sizings[name];
  document.dir = sizing.dir ?? 'ltr';
  const alone = await play(sizing, { lifetime: 'active' });
  const faults = alone.offsets[1] ? [] : ['nothing scrolls'];
  for (const mode of modes) {
    const { pages, size, hiddenSize, offsets, returns } = await play(sizing, mode);
    const keepsSize = mode.cachePanels && mode.lifetime !== 'paused';
    const found = {
      'the page has another layout': pages.join() !== alone.pages.join(),
      [`scrolled to ${returns.join(' and ')}`]: returns.some(
        (each) => each.join() !== offsets.join(),
      ),
      [`${hiddenSize} while hidden, and not ${size}`]: keepsSize && hiddenSize !== size,
    };
    for (const fault in found) if (found[fault]) faults.push(`${JSON.stringify(mode)}: ${fault}`);
  }
  return faults;
}
