// A form may check itself on each change, and its `invalid` events are the same as a submit's. Only
// what the user did last tells the two apart.

/** Enter, a function key or a shortcut may submit. The shortcuts for editing text do not. */
function maySubmit(event: KeyboardEvent): boolean {
  const isShortcut = event.altKey || event.ctrlKey || event.metaKey;
  return /^(Enter|F\d)/.test(event.key) || (isShortcut && /^[^acvxyz]$/i.test(event.key));
}

/** Whether the user is filling in fields after this event. */
export function isTypingAfter(event: Event, wasTyping: boolean): boolean {
  if (event.type === 'keydown') return !maySubmit(event as KeyboardEvent);
  const target = event.target as Partial<Element>;
  // React calls a checkbox's `onChange` from its click, before any `input` event.
  if (event.type === 'input' || target.matches?.('[type=checkbox],[type=radio]')) return true;
  // A click in a text field only moves the caret.
  return wasTyping && !!target.matches?.(':read-write');
}
