import assert from 'node:assert/strict';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { BabelCache } from '../../src/app-build/quick/babel-cache.ts';
import { CacheFile } from '../../src/app-build/quick/cache-file.ts';
import { Inputs } from '../../src/app-build/tracing/inputs.ts';

const folder = fs.mkdtempSync(join(tmpdir(), 'build-cache-'));
after(() => fs.rmSync(folder, { recursive: true }));

function written(name, text) {
  fs.writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test('an edit is seen that keeps the size and the time, and a mere touch is not', () => {
  const file = written('same', 'one');
  fs.utimesSync(file, 1, 1);
  const inputs = new Inputs();
  inputs.note('content', file);
  written('same', 'one');
  assert.equal(inputs.findChange(), undefined);
  fs.utimesSync(written('same', 'two'), 1, 1);
  assert.equal(inputs.findChange(), file);
});

test('a link that is turned to another package is a change', () => {
  const modules = join(folder, 'node_modules');
  fs.mkdirSync(modules);
  fs.symlinkSync(folder, join(modules, 'tea'));
  const inputs = new Inputs();
  inputs.note('entries', modules);
  fs.mkdirSync(join(modules, '.cache'));
  assert.equal(inputs.findChange(), undefined);
  fs.unlinkSync(join(modules, 'tea'));
  fs.symlinkSync(tmpdir(), join(modules, 'tea'));
  assert.equal(inputs.findChange(), modules);
});

test('a file that has changed while it was being read never counts as current', () => {
  const late = new Inputs();
  late.noteAfterwards(written('late', 'one'), Date.now() - 5000);
  assert.ok(late.findChange());

  const [first, second] = [new Inputs(), new Inputs()];
  first.note('content', written('twice', 'one'));
  second.note('content', written('twice', 'two'));
  first.merge(second.stamps);
  assert.ok(first.findChange());
});

test('a stored value is not given back damaged, nor to another mode or environment', (t) => {
  const path = join(folder, 'stored');
  new CacheFile(path, 'test').write('green tea');
  assert.equal(new CacheFile(path, 'test').read(), 'green tea');
  assert.equal(new CacheFile(path, 'production').read(), undefined);
  const sameAsWritten = new CacheFile(path, 'test');
  process.env.SECRET = 'hunter2';
  t.after(() => delete process.env.SECRET);
  assert.equal(new CacheFile(path, 'test').read(), undefined);
  fs.writeFileSync(path, fs.readFileSync(path, 'latin1').replace('green', 'black'), 'latin1');
  assert.equal(sameAsWritten.read(), undefined);
});

test('beyond its size, the cache drops what was used longest ago', async () => {
  const open = () => new BabelCache(new CacheFile(join(folder, 'babel'), 'test'));
  const compiled = [];
  async function use(cache, ...names) {
    for (const name of names)
      await cache.transform('babel', join(folder, name), '', () => {
        compiled.push(name);
        return { code: 'x'.repeat(1000) };
      });
  }
  const cache = open();
  await use(cache, 'a', 'b', 'c', 'a');
  cache.save(2500);
  await use(open(), 'a', 'b', 'c');
  assert.deepEqual(compiled, ['a', 'b', 'c', 'b']);
});
