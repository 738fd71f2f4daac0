import type { ScenarioContext } from '@ember-yadda/core';
import { currentPage } from '@ember-yadda/core/step-kit';
import type { StorageName } from '../terms.ts';

export function storageNamed(name: StorageName): Storage {
  return currentPage().window[`${name}Storage`];
}

/** The stored keys, without those in which QUnit notes failed tests. */
export function keysOf(storage: Storage): string[] {
  const keys = Array.from({ length: storage.length }, (_, at) => storage.key(at) ?? '');
  return keys.filter((key) => !key.startsWith('qunit-test-')).sort();
}

export function empty(storage: Storage): void {
  for (const key of keysOf(storage)) storage.removeItem(key);
}

/** A storage to change at will: all of it is put back when the scenario ends. */
export function borrowStorage(scenario: ScenarioContext, name: StorageName): Storage {
  const storage = storageNamed(name);
  const before = keysOf(storage).map((key) => [key, storage.getItem(key) ?? ''] as const);
  scenario.teardown(() => {
    empty(storage);
    for (const [key, value] of before) storage.setItem(key, value);
  });
  return storage;
}
