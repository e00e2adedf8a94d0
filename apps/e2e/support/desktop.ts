import { spawn } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';

export interface Desktop {
  home: string;
  env: Record<string, string>;
  start: (command: string, ...args: string[]) => ChildProcess;
  stop: () => Promise<void>;
}

/** A display, a bus and a home of its own, so that no real desktop is read or changed. */
export async function startDesktop(): Promise<Desktop> {
  const home = mkdtempSync(join(tmpdir(), 'tabs-panels-desktop-'));
  const env: Desktop['env'] = {
    PATH: process.env.PATH ?? '',
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
  };
  const children: ChildProcess[] = [];

  function start(command: string, ...args: string[]): ChildProcess {
    const child = spawn(command, args, {
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    children.push(child);
    child.stdout.resume();
    return child;
  }
  const firstLine = async ({ stdout }: ChildProcess): Promise<string> =>
    String((await once(stdout!, 'data'))[0]).trim();

  env.DISPLAY = `:${await firstLine(start('Xvfb', '-displayfd', '1', '-screen', '0', '1100x800x24'))}`;
  env.DBUS_SESSION_BUS_ADDRESS = await firstLine(
    start('dbus-daemon', '--session', '--print-address'),
  );
  // Orca follows only a window that a window manager has made active.
  start('openbox');

  async function stop(): Promise<void> {
    for (const child of children.reverse()) {
      // Orca would notice a milder signal only at its next event.
      const signal = child.spawnfile === 'orca' ? 'SIGKILL' : 'SIGTERM';
      if (child.exitCode === null) process.kill(-child.pid!, signal);
    }
    // The bus's document portal has a mount in there until it has quit.
    await vi.waitFor(() => rmSync(home, { recursive: true, force: true }), 10_000);
  }
  return { home, env, start, stop };
}
