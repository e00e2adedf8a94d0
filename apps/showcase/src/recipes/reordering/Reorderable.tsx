import {
  closestCenter,
  DndContext,
  MouseSensor,
  TouchSensor,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import type { UniqueIdentifier } from '@dnd-kit/core';
import { restrictToFirstScrollableAncestor, restrictToHorizontalAxis } from '@dnd-kit/modifiers';
import { horizontalListSortingStrategy, SortableContext, useSortable } from '@dnd-kit/sortable';
import { CSS } from '@dnd-kit/utilities';
import { useContext, useEffect, useId } from 'react';
import type { ReactElement, ReactNode, SyntheticEvent } from 'react';
import { Tab } from 'tabs-panels';
import { english } from './messages';
import type { Messages } from './messages';
import './Reorderable.css';
import { KeyboardReorderContext, useKeyboardReorder } from './useKeyboardReorder';

interface ReorderableProps<Key> {
  /** The keys of the tabs, in order. */
  keys: readonly Key[];
  /** What announcements call a tab. The default is its key. */
  nameOf?: (key: Key) => string;
  onMove: (from: number, to: number) => void;
  messages?: Messages;
  children: ReactNode;
}

/** Goes around a set whose tabs are `SortableTab`s. */
export function Reorderable<Key extends UniqueIdentifier>({
  keys,
  nameOf = String,
  onMove,
  messages = english,
  children,
}: ReorderableProps<Key>): ReactElement {
  const sensors = useSensors(
    // A short move is still a click, and a swipe still scrolls the strip.
    useSensor(MouseSensor, { activationConstraint: { distance: 6 } }),
    useSensor(TouchSensor, { activationConstraint: { delay: 250, tolerance: 6 } }),
  );
  const keyboard = useKeyboardReorder(
    keys.map((key) => nameOf(key)),
    onMove,
    messages,
  );
  const indexOf = ({ id }: { id: UniqueIdentifier }): number => keys.indexOf(id as Key);
  const name = ({ id }: { id: UniqueIdentifier }): string => nameOf(id as Key);

  return (
    <DndContext
      id={useId()}
      sensors={sensors}
      collisionDetection={closestCenter}
      // A tab that could be dragged out of the strip would make it longer, and so scroll it for ever.
      modifiers={[restrictToHorizontalAxis, restrictToFirstScrollableAncestor]}
      autoScroll={{ threshold: { x: 0.2, y: 0 } }}
      onDragEnd={({ active, over }) => over && onMove(indexOf(active), indexOf(over))}
      accessibility={{
        screenReaderInstructions: { draggable: messages.instructions },
        announcements: {
          onDragStart: ({ active }) => messages.lifted(name(active)),
          onDragOver: ({ active, over }) =>
            over ? messages.moved(name(active), indexOf(over) + 1, keys.length) : undefined,
          onDragEnd: ({ active, over }) =>
            messages.dropped(name(active), indexOf(over ?? active) + 1, keys.length),
          onDragCancel: ({ active }) => messages.cancelled(name(active)),
        },
      }}
    >
      <SortableContext items={[...keys]} strategy={horizontalListSortingStrategy}>
        <KeyboardReorderContext.Provider value={keyboard}>
          {children}
        </KeyboardReorderContext.Provider>
      </SortableContext>
      <div className="sortable-announcement" aria-live="assertive">
        {keyboard.announcement}
      </div>
    </DndContext>
  );
}

interface SortableTabProps {
  id: UniqueIdentifier;
  disabled?: boolean;
  hidden?: boolean;
  children: ReactNode;
}

export function SortableTab({ id, disabled, hidden, children }: SortableTabProps): ReactElement {
  const { attributes, listeners, index, node, setNodeRef, transform, transition, isDragging } =
    useSortable({
      id,
      disabled: { draggable: !!disabled, droppable: !!hidden },
    });

  const keyboard = useContext(KeyboardReorderContext);
  const liftedAt = keyboard?.liftedIndex === index ? index : undefined;
  useEffect(() => {
    if (liftedAt !== undefined)
      node.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [liftedAt, node]);

  /** Selecting text in a field inside the tab, as for renaming, starts no drag. */
  const startWith =
    (name: string) =>
    (event: SyntheticEvent): void => {
      const target = event.target as Element;
      const isInField = target.closest('input, textarea, select, [contenteditable]');
      if (!isInField && event.currentTarget.contains(target)) listeners?.[name]?.(event);
    };

  return (
    <Tab
      ref={setNodeRef}
      disabled={disabled}
      hidden={hidden}
      aria-describedby={attributes['aria-describedby']}
      onMouseDown={startWith('onMouseDown')}
      onTouchStart={startWith('onTouchStart')}
      onKeyDown={(event) => {
        if (!disabled && event.target === event.currentTarget) keyboard?.onKeyDown(index, event);
      }}
      onBlur={keyboard?.cancel}
      className="sortable-tab"
      data-lifted={isDragging || liftedAt !== undefined || undefined}
      style={{ transform: CSS.Translate.toString(transform), transition }}
    >
      {children}
    </Tab>
  );
}
