import { spawn } from 'node:child_process';
import type { SpawnOptions } from 'node:child_process';
import getPort from 'get-port';
import { vi } from 'vitest';

export interface Server {
  url: string;
  stop: () => void;
}

/** Runs the command that `commandFor` gives for a free local port, and waits until it answers. */
export async function startServer(
  commandFor: (port: number) => string,
  options?: SpawnOptions,
): Promise<Server> {
  const port = await getPort({ host: '127.0.0.1' });
  const url = `http://127.0.0.1:${port}`;
  // In a process group of its own, so that its children stop with it.
  const child = spawn(commandFor(port), {
    ...options,
    shell: true,
    detached: true,
    stdio: 'ignore',
  });
  const stop = (): void => {
    if (child.exitCode === null) process.kill(-child.pid!);
  };
  try {
    await vi.waitFor(() => fetch(url), { timeout: 120_000, interval: 250 });
  } catch (cause) {
    stop();
    throw new Error(`No answer from: ${commandFor(port)}`, { cause });
  }
  return { url, stop };
}
