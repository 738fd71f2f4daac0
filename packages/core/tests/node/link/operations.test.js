import assert from 'node:assert/strict';
import { test } from 'node:test';
import { commandFor } from '../../../src/node/link/operations.ts';

test('only the listed operations become commands', () => {
  for (const type of ['Page.navigate', 'constructor', undefined])
    assert.throws(() => commandFor({ type, method: 'Page.navigate' }), /an unknown operation/);
});

test('nothing else that a page sends is passed on', () => {
  const extra = { commands: ['paste'], path: 'a.txt' };
  assert.deepEqual(commandFor({ type: 'text', text: 'a', ...extra }), [
    'Input.insertText',
    { text: 'a' },
  ]);
  const key = { type: 'key', action: 'down', key: 'a', code: 'KeyA', keyCode: 65, held: [] };
  assert.deepEqual(commandFor({ ...key, ...extra }), commandFor(key));
});

test('a value of the wrong kind is refused', () => {
  const pointer = {
    type: 'pointer',
    action: 'move',
    x: 1,
    y: 1,
    button: 'none',
    count: 0,
    held: [],
  };
  assert.equal(commandFor(pointer)[0], 'Input.dispatchMouseEvent');
  for (const operation of [
    { ...pointer, x: '1' },
    { ...pointer, button: 'back' },
    { ...pointer, action: 'toString' },
    { type: 'text', text: {} },
    { type: 'screen', size: [1e6, 1] },
    { type: 'colorScheme', scheme: 'pink' },
  ])
    assert.throws(() => commandFor(operation), /was sent an invalid value/);
});
