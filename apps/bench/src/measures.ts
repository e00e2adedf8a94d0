/** The measures of the everyday page, in the order shown, with their headings. */
export const everydayHeadings = {
  return: 'Return to a tab',
  keystroke: 'Keystroke in the parent',
  'first visit': 'First visit',
  mount: 'Mount',
  hydration: 'Hydration',
};

export type EverydayMeasure = keyof typeof everydayHeadings;

/** The same for tabs with a word in each panel. */
export const headings = {
  size: 'Gzipped bytes',
  'click 5': 'Click, 5 tabs',
  'click 100': 'Click, 100 tabs',
  'click 1,000': 'Click, 1,000 tabs',
  'mount 5': 'Mount, 5 tabs',
  'mount 100': 'Mount, 100 tabs',
  'server 100': 'Server render, 100 tabs',
  'heap 1,000': 'Heap bytes per tab',
};

export function format(value: number | undefined): string {
  if (value === undefined) return '–';
  const digits = value < 10 ? 2 : value < 100 ? 1 : 0;
  return value.toLocaleString('en', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}
