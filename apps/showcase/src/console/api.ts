// A made-up server, which answers from memory.

export const months = ['October', 'November', 'December'] as const;
export type Month = (typeof months)[number];

export interface Product {
  name: string;
  code: string;
  price: string;
  weight: string;
}

export const products: Product[] = [
  { name: 'Trail backpack', code: 'BAG-28', price: '86', weight: '' },
  { name: 'Rain jacket', code: 'JKT-02', price: '120', weight: '310' },
  { name: 'Camp stove', code: 'STV-11', price: '54', weight: '' },
  { name: 'Head torch', code: 'LMP-07', price: '32', weight: '75' },
  { name: 'Steel flask', code: 'FLK-05', price: '24', weight: '290' },
  { name: 'Two-person tent', code: 'TNT-20', price: '240', weight: '1900' },
];

const refunds: Month[] = [];
let isReviewsDown = true;

const wait = (ms: number): Promise<void> => new Promise((done) => setTimeout(done, ms));

/** One number for each day. Visits is slow, and Reviews fails once for October. */
export async function fetchReport(name: string, month: Month): Promise<number[]> {
  await wait(name === 'Visits' ? 3000 : 400);
  if (name === 'Reviews' && month === 'October' && isReviewsDown) {
    isReviewsDown = false;
    throw new Error('The reviews service is down.');
  }
  const seed = month.length * 7 + month.charCodeAt(0) + name.length;
  const scale = { Orders: 1, Visits: 14 }[name] ?? 0.1;
  const days = Array.from(
    { length: 30 },
    (_, day) => 34 + day + 14 * Math.sin(day * 0.9 + seed) + ((seed * day) % 13),
  );
  const added = name === 'Refunds' ? refunds.filter((each) => each === month).length : 0;
  return days.map((value, day) => Math.round(value * scale) + (day === 29 ? added : 0));
}

export async function saveRefund(month: Month): Promise<void> {
  await wait(300);
  refunds.push(month);
}

export async function saveProduct(index: number, product: Product): Promise<void> {
  await wait(300);
  products[index] = product;
}
