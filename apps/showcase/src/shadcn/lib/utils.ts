import { clsx } from 'clsx';
import type { ClassValue } from 'clsx';
import { twMerge } from 'tailwind-merge';

/** The helper that every shadcn app has. */
export function cn(...classes: ClassValue[]): string {
  return twMerge(clsx(classes));
}
