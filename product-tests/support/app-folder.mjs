import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

/**
 * Reads, writes and runs commands in an app.
 * @param commandFolders What goes at the front of PATH.
 * @param appEnv Variables for every command.
 */
export function appFolder(root, commandFolders, appEnv = {}) {
  const app = {
    root,
    read: (path) => fs.readFileSync(join(root, path), 'utf8'),
    remove: (path) => fs.rmSync(join(root, path), { recursive: true }),
    write(path, contents) {
      fs.mkdirSync(dirname(join(root, path)), { recursive: true });
      fs.writeFileSync(join(root, path), contents);
    },
    edit: (path, change) => app.write(path, change(app.read(path))),

    /** Starts a command in the app, with the app's own commands on PATH and `CI` unset. */
    start(command, args, env = {}) {
      const PATH = [...commandFolders, process.env.PATH].join(delimiter);
      const plain = { PATH, CI: '', NO_COLOR: '1', NODE_TEST_CONTEXT: undefined };
      const child = spawn(command, args, {
        cwd: root,
        env: { ...process.env, ...plain, ...appEnv, ...env },
      });
      child.output = '';
      for (const stream of [child.stdout, child.stderr]) {
        stream.setEncoding('utf8').on('data', (text) => (child.output += text));
      }
      return child;
    },

    async run(command, args, env) {
      const child = app.start(command, args, env);
      const [status] = await once(child, 'close');
      return { status, output: child.output };
    },
  };
  return app;
}
