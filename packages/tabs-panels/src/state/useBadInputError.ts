import { useEffect, useRef } from 'react';

/** Logs `message`, if there is one, once: not on each render, nor twice in Strict Mode. */
export function useBadInputError(message: string): void {
  const logged = useRef('');
  useEffect(() => {
    if (message && message !== logged.current) console.error(`tabs-panels: ${message}`);
    logged.current = message;
  }, [message]);
}
