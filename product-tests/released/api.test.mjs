import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { exportFacts } from '../../scripts/api/export-facts.js';
import { removals } from '../../scripts/api/removals.js';

const RELEASED = `
export function find(label: string, options?: { deep?: boolean }): string;
export interface Step { line: number; text: string }
export const steps: object;
`;

function lostBy(from, to, steps = { 'When I go': '' }) {
  const folder = mkdtempSync(join(tmpdir(), 'api-'));
  const files = [RELEASED, RELEASED.replace(from, to)].map((code, at) => {
    writeFileSync(join(folder, `${at}.d.ts`), code);
    return join(folder, `${at}.d.ts`);
  });
  const factsOf = exportFacts(files);
  rmSync(folder, { recursive: true });
  const snapshots = [{ 'When I go': '' }, steps].map(
    (hash, at) => `## a\n\n\`\`\`text\n${factsOf(files[at], { steps: hash }).join('\n')}\n\`\`\``,
  );
  return removals(...snapshots);
}

test('an addition is no break', () => {
  assert.deepEqual(lostBy('export const', 'export function more(): void; export const'), []);
  assert.deepEqual(lostBy('boolean })', 'boolean; wide?: boolean }, parent?: object)'), []);
  assert.deepEqual(lostBy('line: number;', 'line: number; column?: number;'), []);
  assert.deepEqual(lostBy('', '', { 'When I go': '', 'When I stay': '' }), []);
});

test('a removal or a change is named', () => {
  assert.equal(lostBy('function find', 'function search').length, 2);
  assert.deepEqual(lostBy('label: string', 'label: string, root: object'), [
    'a: find(label: string): string',
    'a: find, argument 2: deep?: boolean',
  ]);
  assert.deepEqual(lostBy('line: number', 'line: string'), ['a: Step.line: number']);
  assert.deepEqual(lostBy('', '', { 'When I (?:go|leave)': '' }), ['a: steps: When I go']);
});
