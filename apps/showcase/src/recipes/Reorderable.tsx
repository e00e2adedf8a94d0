import {
  closestCenter,
  DndContext,
  KeyboardSensor,
  MouseSensor,
  TouchSensor,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import type { UniqueIdentifier } from '@dnd-kit/core';
import { restrictToFirstScrollableAncestor, restrictToHorizontalAxis } from '@dnd-kit/modifiers';
import {
  horizontalListSortingStrategy,
  SortableContext,
  sortableKeyboardCoordinates,
  useSortable,
} from '@dnd-kit/sortable';
import { CSS } from '@dnd-kit/utilities';
import { useId } from 'react';
import type { ReactElement, ReactNode, SyntheticEvent } from 'react';
import { Tab } from 'tabs-panels';

/** What assistive technology is told. Pass your own to translate it. */
export const english = {
  instructions: 'To reorder, press Space, then the arrow keys, then Space again. Escape cancels.',
  lifted: (name: string): string => `Picked up ${name}.`,
  moved: (name: string, place: number, count: number): string =>
    `${name} is at position ${place} of ${count}.`,
  dropped: (name: string, place: number, count: number): string =>
    `Dropped ${name} at position ${place} of ${count}.`,
  cancelled: (name: string): string => `Cancelled. ${name} is back in its place.`,
};

interface ReorderableProps<Key> {
  /** The keys of the tabs, in order. */
  keys: Key[];
  /** What announcements call a tab. The default is its key. */
  nameOf?: (key: Key) => string;
  onMove: (from: number, to: number) => void;
  messages?: typeof english;
  children: ReactNode;
}

/** Goes round a set whose tabs are `SortableTab`s. */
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
    useSensor(KeyboardSensor, {
      coordinateGetter: sortableKeyboardCoordinates,
      scrollBehavior: 'auto',
      // Enter is left to select.
      keyboardCodes: { start: ['Space'], end: ['Space', 'Enter', 'Tab'], cancel: ['Escape'] },
    }),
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
      <SortableContext items={keys} strategy={horizontalListSortingStrategy}>
        {children}
      </SortableContext>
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
  const { attributes, listeners, setNodeRef, transform, transition, isDragging } = useSortable({
    id,
    disabled: { draggable: !!disabled, droppable: !!hidden },
  });

  /** Typing or selecting text in a field inside the tab, as for renaming, starts no drag. */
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
      // While a tab is lifted, the arrows move it and not the focus.
      onKeyDown={isDragging ? (event) => event.preventDefault() : startWith('onKeyDown')}
      style={{
        transform: CSS.Translate.toString(transform),
        transition,
        touchAction: 'manipulation',
        ...(isDragging && { zIndex: 1, background: 'Canvas', boxShadow: '0 0 0.5rem #0005' }),
      }}
    >
      {children}
    </Tab>
  );
}
