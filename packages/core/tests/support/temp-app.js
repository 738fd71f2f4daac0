import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';

const parent = fs.mkdtempSync(join(tmpdir(), 'ember-yadda-'));
after(() => fs.rmSync(parent, { recursive: true }));

/** A folder with the files, which are given by path. Objects are written as JSON. */
export function tempApp(files) {
  const root = join(fs.mkdtempSync(join(parent, 'app-')), 'app');
  const app = {
    root,
    read: (path) => fs.readFileSync(join(root, path), 'utf8'),
    remove: (path) => fs.rmSync(join(root, path)),
    list: () =>
      fs
        .readdirSync(root, { recursive: true })
        .filter((path) => fs.statSync(join(root, path)).isFile())
        .sort(),
    link(path, target) {
      fs.mkdirSync(dirname(join(root, path)), { recursive: true });
      fs.symlinkSync(join(root, target), join(root, path));
    },
    write(path, contents) {
      const isJson = contents.constructor === Object;
      fs.mkdirSync(dirname(join(root, path)), { recursive: true });
      fs.writeFileSync(join(root, path), isJson ? JSON.stringify(contents, null, 2) : contents);
    },
  };
  fs.mkdirSync(root);
  for (const entry of Object.entries(files)) app.write(...entry);
  return app;
}
