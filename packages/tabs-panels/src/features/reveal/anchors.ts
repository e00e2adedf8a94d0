// The browser opens a findable panel for an anchor only if the panel is there when it looks, and
// it does not look when a router changes the URL.
import { listen } from '../../dom/elements.js';

type Navigation = EventTarget & { currentEntry: { id: string } | null };

/** The Navigation API, which tells of a router's changes too, where the browser has it. */
export function findNavigation(): Navigation | undefined {
  return (window as { navigation?: Navigation }).navigation;
}

export function findAnchor(hash: string): Element | undefined {
  const find = (name: string): Element | undefined =>
    document.getElementById(name) ??
    [...document.getElementsByName(name)].find((each) => each.matches('a'));
  try {
    return hash.length > 1
      ? (find(hash.slice(1)) ?? find(decodeURIComponent(hash.slice(1))))
      : undefined;
  } catch {
    // A malformed hash names no anchor.
    return undefined;
  }
}

/** What was last followed, by any set: an anchor acts once for each navigation. */
let spentAnchor: Element | undefined;
let spentEntry: string | undefined;

function followAnchor(): void {
  const anchor = findAnchor(location.hash);
  const entry = findNavigation()?.currentEntry?.id;
  const isSpent = anchor === spentAnchor || (entry && entry === spentEntry);
  spentAnchor = anchor;
  if (!anchor?.closest('[role=tabpanel]')) return;
  spentEntry = entry;
  if (isSpent || !anchor.closest('[hidden],details:not([open])')) return;

  for (let box = anchor.closest('details'); box; box = box.parentElement!.closest('details')) {
    box.open = true;
  }
  anchor.dispatchEvent(new Event('beforematch', { bubbles: true }));
  anchor.scrollIntoView?.();
}

/** Follows the URL's anchor, now and after each navigation. Returns the way to stop. */
export function watchAnchors(): () => void {
  let timer: ReturnType<typeof setTimeout>;
  // Later, because React cannot flush from inside an effect, where some routers navigate.
  function followLater(): void {
    clearTimeout(timer);
    timer = setTimeout(followAnchor);
  }

  const navigation = findNavigation();
  const stops = [
    navigation && listen(navigation, ['currententrychange'], followLater),
    listen(document, ['click'], ({ target }) => {
      const link = (target as Element).closest?.('a');
      if (!link?.hash) return;
      // Following a link to where the page already is changes no URL, but is a navigation.
      if (link.href === location.href) spentAnchor = spentEntry = undefined;
      followLater();
    }),
  ];
  followLater();
  return () => {
    clearTimeout(timer);
    for (const stop of stops) stop?.();
  };
}
