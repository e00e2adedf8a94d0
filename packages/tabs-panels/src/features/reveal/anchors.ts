// Opens the panel of the URL's `#anchor`. The browser does that only if the panel is already there
// when the page loads, and not at all when a router changes the URL.
import { combineCleanUps, listen } from '../../dom/cleanUp.js';
import type { CleanUp } from '../../dom/cleanUp.js';
import { openAncestors } from './openAncestors.js';

type Navigation = EventTarget & { currentEntry: { id: string; key: string } | null };

/** The Navigation API, which tells of a router's changes too, where the browser has it. */
export function findNavigation(): Navigation | undefined {
  return (globalThis as { navigation?: Navigation }).navigation;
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

/** The anchor and history entry that any set last followed. An anchor acts once for each navigation. */
let followedAnchor: Element | undefined;
let followedEntry: string | undefined;

function followAnchor(): void {
  const anchor = findAnchor(location.hash);
  const entry = findNavigation()?.currentEntry?.id;
  const wasFollowed = anchor === followedAnchor || (entry && entry === followedEntry);
  followedAnchor = anchor;
  if (!anchor?.closest('[role=tabpanel]')) return;
  followedEntry = entry;
  if (wasFollowed || !anchor.closest('[hidden],details:not([open])')) return;

  openAncestors(anchor);
  anchor.dispatchEvent(new Event('beforematch', { bubbles: true }));
  anchor.scrollIntoView?.();
}

/** Follows the URL's anchor, now and after each navigation. */
export function watchAnchors(): CleanUp {
  let timer: ReturnType<typeof setTimeout>;
  // The anchor is followed in a timer, because React cannot flush from inside an effect, where some routers navigate.
  function followLater(): void {
    clearTimeout(timer);
    timer = setTimeout(followAnchor);
  }

  const navigation = findNavigation();
  followLater();
  return combineCleanUps([
    () => clearTimeout(timer),
    navigation && listen(navigation, ['currententrychange'], followLater),
    listen(document, ['click'], ({ target }) => {
      const link = (target as Element).closest?.('a');
      if (!link?.hash) return;
      // Following a link to where the page already is changes no URL, but is a navigation.
      if (link.href === location.href) followedAnchor = followedEntry = undefined;
      followLater();
    }),
  ]);
}
