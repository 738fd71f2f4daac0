// The browsers that this very process has started. No other is ever attached to.
import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';

const ANNOUNCEMENT =
  /^DevTools listening on (ws:\/\/(?:127\.0\.0\.1|\[::1\]|localhost):\d+\/\S+)\s/m;

function listenTo(child: ChildProcess, addresses: Set<string>): void {
  if (!child.spawnargs.some((word) => word.includes('--remote-debugging-port'))) return;
  let heard = '';
  const hear = (chunk: Buffer): void => {
    heard = heard.slice(-1000) + String(chunk);
    const address = ANNOUNCEMENT.exec(heard)?.[1];
    if (!address) return;
    child.stderr?.off('data', hear);
    addresses.add(address);
    child.once('close', () => addresses.delete(address));
  };
  child.stderr?.on('data', hear);
}

/** Headless Chrome has no mouse unless it is told so as it starts, and `@media (hover: hover)` would not apply. */
const MOUSE =
  '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4';

function giveMouse(child: ChildProcess): void {
  const spawning = child as unknown as { spawn(options: { args?: string[] }): unknown };
  const spawn = spawning.spawn.bind(child);
  spawning.spawn = (options) => {
    const { args = [] } = options;
    const at = args.findIndex((word) => word.startsWith('--remote-debugging-port'));
    const isSet = args.some((word) => word.startsWith('--blink-settings'));
    return spawn(
      at < 0 || isSet ? options : { ...options, args: args.toSpliced(at + 1, 0, MOUSE) },
    );
  };
}

/** From now on, holds the DevTools address of each such browser while it runs. */
export function watchOwnBrowsers(needsMouse: boolean): ReadonlySet<string> {
  const addresses = new Set<string>();
  subscribe('child_process', (message) => {
    const { process: child } = message as { process: ChildProcess };
    if (needsMouse) giveMouse(child);
    child.once('spawn', () => listenTo(child, addresses));
  });
  return addresses;
}
