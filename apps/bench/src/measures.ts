/** The measures that every library has, in the order shown, with their headings. */
export const headings = {
  size: 'Gzipped bytes',
  'click 5': 'Click, 5 tabs',
  'click 100': 'Click, 100 tabs',
  'click 1,000': 'Click, 1,000 tabs',
  'arrow key 100': 'Arrow key, 100 tabs',
  'controlled 100': 'Controlled click, 100 tabs',
  'heavy click': 'Click, heavy panels',
  'mount 5': 'Mount, 5 tabs',
  'mount 100': 'Mount, 100 tabs',
  'mount 1,000': 'Mount, 1,000 tabs',
  'heavy mount': 'Mount, heavy panels',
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
