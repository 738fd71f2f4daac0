import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';

test('defineSteps types each parameter from its key', () => {
  const { status, stdout } = spawnSync('tsc', ['--project', import.meta.dirname], {
    encoding: 'utf8',
  });
  assert.equal(status, 0, stdout);
});
