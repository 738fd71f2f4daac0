import assert from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { PACKAGES, ROOT, sourceOf } from '../../../scripts/step-library/documentation.js';

for (const name of PACKAGES.map(sourceOf)) {
  test(`${name} has the layout of a step package`, () => {
    const read = (path) => readFileSync(join(ROOT, 'packages', name, path), 'utf8');
    const sources = globSync('src/**/*.ts', { cwd: join(ROOT, 'packages', name) }).sort();
    const entries = Object.values(JSON.parse(read('package.json')).exports).flatMap((target) =>
      target.default ? `src/${basename(target.default, '.js')}.ts` : [],
    );
    assert.deepEqual(
      sources.filter((path) => /^src\/[^/]+$/.test(path)),
      [...entries, 'src/terms.ts'].sort(),
    );
    assert.deepEqual(
      sources.filter((path) => read(path).includes('defineSteps(')),
      sources.filter((path) => path.startsWith('src/definitions/')),
    );
  });
}
