import { defineSteps, type ScenarioContext } from '@ember-yadda/core';
import { check, includes, parseJson, quote } from '@ember-yadda/core/step-kit';
import { assert } from 'chai';
import { checkEqual, excuseAbsence } from '../checks/check.ts';
import { borrowStorage, empty, keysOf, storageNamed } from '../data/storage.ts';
import { options, pageOptions, type StorageName } from '../terms.ts';

function describeKeys(name: StorageName): string {
  const keys = keysOf(storageNamed(name));
  return keys.length > 0 ? `it has ${keys.map(quote).join(', ')}` : 'it is empty';
}

/** The stored text, or null for a negated check that may go without it. */
function read(
  scenario: ScenarioContext,
  name: StorageName,
  key: string,
  negated: boolean,
): string | null {
  const text = storageNamed(name).getItem(key);
  if (text !== null) return text;
  const absence = `${name} storage has no key ${quote(key)}`;
  if (!negated) assert.fail(`The ${absence}: ${describeKeys(name)}.`);
  excuseAbsence(scenario, absence, `Then ${name} storage key ${quote(key)} should NOT exist`);
  return null;
}

function parseStored(text: string, subject: string): unknown {
  try {
    return parseJson(text);
  } catch (cause) {
    throw new Error(`Expected ${subject} to be JSON, but it is ${quote(text)}.`, { cause });
  }
}

export const storageSetup = defineSteps(
  {
    /**
     * Stores a text under a key. After any step that sets storage up, the whole storage is restored when the
     * scenario ends.
     * @example Given local storage key "theme" is set to "dark"
     * @example
     * Given session storage key "user" is set to the following value:
     *   """
     *   {"name": "Mike"}
     *   """
     */
    'Given $storage key $string is set to (?:$string|the following value:\n$text)'(
      name,
      key,
      inline,
      block,
    ) {
      borrowStorage(this, name).setItem(key, inline ?? block ?? '');
    },

    /**
     * Removes a key.
     * @example Given local storage key "theme" does not exist
     */
    'Given $storage key $string does (?:not|NOT) exist'(name, key) {
      borrowStorage(this, name).removeItem(key);
    },

    /**
     * Removes every key.
     * @example Given local storage is empty
     */
    'Given $storage is empty'(name) {
      empty(borrowStorage(this, name));
    },
  },
  options,
);

export const storageChecks = defineSteps(
  {
    /**
     * Compares the stored text. †
     * @example Then local storage value for "theme" should be equal to "dark"
     * @example
     * Then local storage value for "draft" should be equal to the following text:
     *   """
     *   Dear reader,
     *   """
     */
    'Then $storage value for $string $shouldOrNot be equal to (?:$string|the following (?:value|text):\n$text)'(
      name,
      key,
      negated,
      inline,
      block,
    ) {
      const text = read(this, name, key, negated);
      if (text !== null) checkEqual(text, negated, inline ?? block, `the value for ${quote(key)}`);
    },

    /**
     * Compares the stored JSON with the given JSON, at every depth. A superset has everything in the given
     * JSON, and may have more. A subset is the reverse. †
     * @example
     * Then local storage value for "user" should be a superset of the following JSON:
     *   """
     *   {"name": "Mike"}
     *   """
     */
    'Then $storage value for $string $shouldOrNot be (deeply equal to|a subset of|a superset of) the following JSON:\n$json'(
      name,
      key,
      negated,
      relation,
      expected,
    ) {
      const text = read(this, name, key, negated);
      if (text === null) return;
      const subject = `the value for ${quote(key)}`;
      const actual = parseStored(text, subject);
      if (relation === 'deeply equal to') return checkEqual(actual, negated, expected, subject);
      const holds =
        relation === 'a subset of'
          ? includes(expected, actual, { emptyFitsAny: true })
          : includes(actual, expected);
      check(holds, negated, {
        subject,
        claim: `be ${relation} ${quote(expected)}`,
        found: `it is ${quote(actual)}`,
      });
    },

    /**
     * Checks that the storage has this key.
     * @example Then session storage key "token" should NOT exist
     */
    'Then $storage key $string $shouldOrNot exist'(name, key, negated) {
      check(storageNamed(name).getItem(key) !== null, negated, {
        subject: `${name} storage`,
        claim: `have key ${quote(key)}`,
        found: describeKeys(name),
      });
    },

    /**
     * Checks that there is no key at all.
     * @example Then local storage should be empty
     */
    'Then $storage $shouldOrNot be empty'(name, negated) {
      check(keysOf(storageNamed(name)).length === 0, negated, {
        subject: `${name} storage`,
        claim: 'be empty',
        found: describeKeys(name),
      });
    },
  },
  pageOptions,
);
