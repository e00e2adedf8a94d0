// Where focus was, and where it goes when that is hidden or removed. Nothing else moves it.
import {
  findShownPanel,
  findTab,
  isRemovedOrHidden,
  isShown,
  listen,
  TAB,
} from '../../dom/elements.js';
import type { Parts } from '../../dom/elements.js';
import { onceGone, onNextFrame } from './waiting.js';

/** Where focus last was in the set. */
interface Place {
  element: HTMLElement;
  /** The tab or panel round it. */
  holder: Element;
  /** What the user has turned to since, if focus has left. */
  leftFor?: Element;
  /** The id of the tab that is owed focus, once the holder is lost. */
  heirId?: string | undefined;
}

/** What a commit has changed, as far as focus cares. */
interface Change {
  /** Another tab is selected. */
  switched: boolean;
  /** A tab that a style has hidden. */
  isHidden: (id: string) => boolean;
  /** The tab that should have focus in place of a tab or panel. */
  findHeir: (id: string) => string | undefined;
}

export interface FocusKeeper {
  /** For the list and the box round the panels. */
  handlers: {
    onFocusCapture: (event: { target: EventTarget; currentTarget: EventTarget }) => void;
    onBlurCapture: (event: { target: EventTarget; relatedTarget: EventTarget | null }) => void;
  };
  moveTo: (tab: HTMLElement) => void;
  /** Lets one press of the Tab key leave the list from a tab that is not its stop. */
  leaveList: (from: HTMLElement, isStop: (tab: Element) => boolean) => void;
  afterCommit: (change: Change) => void;
  /** For a set that is shown, at first or after Suspense or Activity has hidden it. */
  resume: () => void;
  forget: () => void;
}

/** What borrows focus, and is expected to give it back. */
const OVERLAY = 'dialog,[popover],[role$=dialog],[role=menu]';

/** What has focus, unless that is nothing, or is hidden and about to lose it. */
function findFocused(near: Element): Element | undefined {
  const { activeElement, body } = near.ownerDocument;
  const active = (near.getRootNode() as Partial<Document>).activeElement ?? activeElement;
  return active && active !== body && isShown(active) ? active : undefined;
}

/** For focus that the user has not moved. */
const IN_PLACE = { preventScroll: true };

/** How many frames to allow a dialog that has closed for lifting its `inert`. */
const MOST_TRIES = 10;

export function createFocusKeeper(parts: Parts): FocusKeeper {
  let place: Place | undefined;
  let stopListening: (() => void) | undefined;
  let stopWaiting: (() => void) | undefined;

  const findStop = (): HTMLElement | null | undefined =>
    parts.list?.querySelector<HTMLElement>(`${TAB}[tabindex="0"]:not([hidden])`);

  function forget(): void {
    place = undefined;
    stopListening?.();
    stopWaiting?.();
  }

  function remember(element: HTMLElement, holder: Element | undefined): void {
    forget();
    if (!holder) return;
    const page = element.ownerDocument;
    const here: Place = (place = { element, holder });
    stopListening = listen(page, ['focusin', 'pointerdown'], (event) => {
      if (here.leftFor || page.activeElement === page.body) {
        here.leftFor = event.composedPath()[0] as Element;
      }
    });
    // A field in a tab, as for renaming, can go with no render of the set.
    if (element !== holder && holder.matches(TAB)) {
      stopWaiting = onceGone(element, () => recover(() => [holder]));
    }
  }

  /** Takes focus to the first target that is shown, unless the user has turned elsewhere. */
  function recover(findTargets: () => (Element | null | undefined)[], tries = 0): void {
    stopWaiting?.();
    const part = parts.list ?? parts.panels;
    if (!place || !part) return;
    const { leftFor } = place;
    const rival = findFocused(part) ?? (leftFor && isShown(leftFor) ? leftFor : undefined);
    if (rival) {
      const overlay = rival.closest(OVERLAY);
      if (!overlay || overlay.contains(part)) forget();
      else stopWaiting = onceGone(overlay, () => recover(findTargets));
      return;
    }
    const target = findTargets().find((each) => each && isShown(each));
    (target as HTMLElement | undefined)?.focus(IN_PLACE);
    if (target && !findFocused(part) && tries < MOST_TRIES) {
      stopWaiting = onNextFrame(() => recover(findTargets, tries + 1));
    }
  }

  function onFocus(element: HTMLElement, inList: boolean): void {
    // A dialog focuses the list as its first control, and so does a press on its scroll bar.
    const stop = element === parts.list && findStop();
    if (stop) stop.focus(IN_PLACE);
    else if (!inList) remember(element, findShownPanel(parts.panels));
    // Not a portal, such as a tab's menu: that only borrows focus.
    else if (parts.list?.contains(element)) remember(element, element.closest(TAB) ?? element);
  }

  return {
    handlers: {
      onFocusCapture: ({ target, currentTarget }) =>
        onFocus(target as HTMLElement, currentTarget === parts.list),
      onBlurCapture({ target, relatedTarget }) {
        if (place?.element !== target) return;
        const { element } = place;
        if (relatedTarget) place.leftFor = relatedTarget as Element;
        // Otherwise the browser has dropped focus, and not the user.
        else if (isShown(element) && !element.matches(':disabled')) {
          place.leftFor = element.ownerDocument.body;
        }
      },
    },

    moveTo: (tab) => tab.focus(),

    leaveList(from, isStop) {
      const stop = findStop();
      if (!stop || stop === from) return;
      stop.tabIndex = -1;
      // By then the browser has picked the next stop. A timer could lose to a quick Shift+Tab.
      from.onblur = () => {
        if (isStop(stop)) stop.tabIndex = 0;
      };
    },

    afterCommit({ switched, isHidden, findHeir }) {
      if (!place) return;
      const { element, holder, leftFor } = place;
      if (holder === parts.list) {
        // The list held focus only while it had no tab.
        if (!leftFor) findStop()?.focus(IN_PLACE);
      } else if (
        isRemovedOrHidden(holder) ||
        isHidden(holder.id) ||
        (switched && isRemovedOrHidden(element))
      ) {
        const heirId = (place.heirId = findHeir(place.heirId ?? holder.id));
        recover(() => [
          findTab(parts.list, heirId),
          findStop(),
          findShownPanel(parts.panels),
          parts.list,
        ]);
      }
    },

    resume() {
      if (place) {
        const { element } = place;
        // Hidden for less than a frame, it has kept focus.
        if (findFocused(element) !== element) recover(() => [element]);
        return;
      }
      // Focus may have come before the handlers did, in server HTML.
      for (const part of [parts.list, parts.panels]) {
        const active = part?.ownerDocument.activeElement;
        if (active && part.contains(active)) onFocus(active as HTMLElement, part === parts.list);
      }
    },

    forget,
  };
}
