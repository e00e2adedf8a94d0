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
import { restrictToHorizontalAxis } from '@dnd-kit/modifiers';
import {
  horizontalListSortingStrategy,
  SortableContext,
  sortableKeyboardCoordinates,
  useSortable,
} from '@dnd-kit/sortable';
import { CSS } from '@dnd-kit/utilities';
import { useId } from 'react';
import type { ReactElement, ReactNode } from 'react';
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

interface ReorderableProps {
  /** The keys of the tabs, in order. They also name the tabs in announcements. */
  keys: string[];
  onMove: (from: number, to: number) => void;
  messages?: typeof english;
  children: ReactNode;
}

/** Goes round a set whose tabs are `SortableTab`s. */
export function Reorderable({
  keys,
  onMove,
  messages = english,
  children,
}: ReorderableProps): ReactElement {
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
  const indexOf = ({ id }: { id: UniqueIdentifier }): number => keys.indexOf(`${id}`);

  return (
    <DndContext
      id={useId()}
      sensors={sensors}
      collisionDetection={closestCenter}
      modifiers={[restrictToHorizontalAxis]}
      onDragEnd={({ active, over }) => over && onMove(indexOf(active), indexOf(over))}
      accessibility={{
        screenReaderInstructions: { draggable: messages.instructions },
        announcements: {
          onDragStart: ({ active }) => messages.lifted(`${active.id}`),
          onDragOver: ({ active, over }) =>
            over ? messages.moved(`${active.id}`, indexOf(over) + 1, keys.length) : undefined,
          onDragEnd: ({ active, over }) =>
            messages.dropped(`${active.id}`, indexOf(over ?? active) + 1, keys.length),
          onDragCancel: ({ active }) => messages.cancelled(`${active.id}`),
        },
      }}
    >
      <SortableContext items={keys} strategy={horizontalListSortingStrategy}>
        {children}
      </SortableContext>
    </DndContext>
  );
}

export function SortableTab({ id, children }: { id: string; children: ReactNode }): ReactElement {
  const { attributes, listeners, setNodeRef, transform, transition, isDragging } = useSortable({
    id,
  });
  return (
    <Tab
      {...listeners}
      ref={setNodeRef}
      aria-describedby={attributes['aria-describedby']}
      // While a tab is lifted, the arrows move it and not the focus.
      onKeyDown={(event) => (isDragging ? event.preventDefault() : listeners?.onKeyDown?.(event))}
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
