// A command in a real terminal, on a tmux server of its own.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export function inTerminal(t, command, { cwd, env }) {
  const socket = join(tmpdir(), `tmux-${randomUUID().slice(0, 8)}`);
  const plain = { CI: '', NO_COLOR: '1', NODE_TEST_CONTEXT: undefined, TMUX: undefined };
  const options = { encoding: 'utf8', cwd, env: { ...process.env, ...plain, ...env } };
  const tmux = (...args) =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', socket, ...args], options);
  const script = '"$@"; echo "Exit status $?."; read line';
  tmux('new-session', '-d', '-x', '160', '-y', '500', 'sh', '-c', script, 'sh', ...command);
  t.after(() => {
    spawnSync('tmux', ['-S', socket, 'kill-server']);
    rmSync(socket, { force: true });
  });

  const screen = () => tmux('capture-pane', '-p', '-J').replace(/ +$/gm, '').trimEnd();
  async function until(holds, what) {
    for (let tries = 0; tries < 1200 && !holds(screen()); tries++) {
      if (/^Exit status/m.test(screen())) break;
      await sleep(100);
    }
    assert.ok(holds(screen()), `The terminal never showed ${what}:\n${screen()}`);
  }

  const terminal = {
    screen,
    type: (text) => tmux('send-keys', '-l', '--', text),
    press: (...keys) => tmux('send-keys', ...keys),
    shows: (text) => until((shown) => shown.includes(text), text),
    endsWith: (text) => until((shown) => shown.endsWith(text), `${text} at its end`),

    /** Waits for the prompt, and then for this in the answer. */
    async enter(line, answer) {
      await terminal.endsWith('\n>');
      const from = screen().length;
      terminal.type(line);
      terminal.press('Enter');
      await until((shown) => shown.includes(answer, from + line.length), answer);
    },
  };
  return terminal;
}
