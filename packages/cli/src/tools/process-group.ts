// A child in a process group of its own, so that whatever it starts can be ended with it.
import { spawn, spawnSync, type ChildProcess, type SpawnOptions } from 'node:child_process';

const IS_WINDOWS = process.platform === 'win32';
const GRACE = 8000;

export function killGroup(pid: number, signal: NodeJS.Signals = 'SIGKILL'): void {
  try {
    if (IS_WINDOWS) spawnSync('taskkill', ['/t', '/f', '/pid', String(pid)]);
    else process.kill(-pid, signal);
  } catch {
    // All of it has ended already.
  }
}

export class NodeProcess {
  readonly child: ChildProcess;
  /** With the exit status or the signal, once nothing of the group is left. */
  readonly ended: Promise<number | string>;

  constructor(args: string[], options: SpawnOptions) {
    const child = (this.child = spawn(process.execPath, args, {
      ...options,
      detached: !IS_WINDOWS,
    }));
    const kill = (): void => this.kill();
    process.once('exit', kill);
    child.once('exit', () => {
      process.off('exit', kill);
      if (!IS_WINDOWS) kill();
    });
    this.ended = new Promise((resolve) => {
      child.once('close', (status, signal) => resolve(status ?? signal!));
      child.on('error', ({ message }) => child.pid ?? resolve(message));
    });
  }

  kill(signal?: NodeJS.Signals): void {
    if (this.child.pid) killGroup(this.child.pid, signal);
  }

  /** @param ask Tells the child to end, so that it can clean up first. */
  async stop(ask: () => void = () => this.kill('SIGTERM')): Promise<void> {
    if (this.child.exitCode === null && this.child.signalCode === null) ask();
    const timer = setTimeout(() => this.kill(), GRACE);
    await this.ended;
    clearTimeout(timer);
  }
}
