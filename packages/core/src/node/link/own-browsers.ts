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

/** From now on, holds the DevTools address of each such browser while it runs. */
export function watchOwnBrowsers(): ReadonlySet<string> {
  const addresses = new Set<string>();
  subscribe('child_process', (message) => {
    const { process: child } = message as { process: ChildProcess };
    child.once('spawn', () => listenTo(child, addresses));
  });
  return addresses;
}
