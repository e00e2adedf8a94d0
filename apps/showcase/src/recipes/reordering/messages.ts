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

export type Messages = typeof english;
