import { useEffect, useRef, useState } from 'react';
import type { Verdict } from './messages';

const TYPING_PAUSE = 200;

/** The compiler's latest verdict, which trails `source` while it works. */
export function useVerdict(source: string): Verdict | 'loading' | 'failed' {
  const [verdict, setVerdict] = useState<Verdict | 'loading' | 'failed'>('loading');
  const worker = useRef<Worker>(undefined);

  useEffect(() => {
    const compiler = new Worker(new URL('./compiler.worker.ts', import.meta.url), {
      type: 'module',
    });
    compiler.addEventListener('message', (event: MessageEvent<Verdict>) => setVerdict(event.data));
    compiler.addEventListener('error', () => setVerdict('failed'));
    worker.current = compiler;
    return () => compiler.terminate();
  }, []);

  useEffect(() => {
    const timer = setTimeout(() => worker.current?.postMessage(source), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [source]);

  return verdict;
}
