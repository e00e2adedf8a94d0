import type { Page } from 'playwright';

/** A live list of the page's errors, and of its requests that leave this machine. */
export function watchForErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    const isMissingIcon = message.location().url.endsWith('/favicon.ico');
    if (message.type() === 'error' && !isMissingIcon)
      errors.push(`${message.text()} ${message.location().url}`);
  });
  page.on('request', (request) => {
    if (/^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()))
      errors.push(`Requested ${request.url()}`);
  });
  return errors;
}
