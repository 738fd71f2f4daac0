// With all step packages composed, a phrasing fits one definition, with no help from ranking.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  documented,
  matcher,
  readStep,
  stepModules,
} from '../../../scripts/step-library/definitions.js';
import { explainUndefined } from '../../core/dist/shared/explain/explain-mismatch.js';
import { readableKey } from '../../core/dist/shared/match/readable-key.js';
import { Matcher } from '../../core/dist/shared/match/matcher.js';
import { blockOf } from '../../core/dist/shared/match/step-text.js';
import { phrasings } from './support/phrasings.js';

/** Ignores the keyword, as `And` does. Where only a later edition fits, the matcher has to choose one. */
function keysFitting(step) {
  const texts = [step.text, step.text + blockOf(step)];
  const fitting = matcher.definitions.filter(
    ({ forms: [{ edition, regex }] }) => edition === 1 && texts.some((text) => regex.test(text)),
  );
  const chosen = matcher.match({ ...step, kind: 'Any' }).map(({ definition }) => definition);
  return (fitting.length > 0 ? fitting : chosen).map(({ key }) => key);
}

test('every phrasing fits exactly one definition, and every definition has a phrasing', () => {
  const reached = new Set();
  for (const text of phrasings) {
    const keys = keysFitting(readStep(`* ${text}`));
    assert.equal(keys.length, 1, `${text}\nfits:\n${keys.join('\n')}`);
    reached.add(keys[0]);
  }
  const unreached = matcher.definitions.filter(({ key }) => !reached.has(key));
  assert.deepEqual(
    unreached.map(({ key }) => key),
    [],
  );
});

test('quotes that a phrase takes as a text are no label', () => {
  for (const [step, key] of [
    ['I should see "a" in "b"', 'see $string'],
    ['I should NOT see "a"', 'see $string'],
    ['I should NOT see "a" link', 'see $element'],
    ['I select the checkbox "a" in the "b" form', '$string in $element'],
  ])
    assert.ok(keysFitting(readStep(`* ${step}`))[0].includes(key), step);
});

test('every definition is documented', () => {
  assert.deepEqual(matcher.broken, []);
  const complete = documented.filter(({ description, examples }) => description && examples[0]);
  assert.deepEqual(
    complete.map(({ key }) => key).sort(),
    matcher.definitions.map(({ key }) => key).sort(),
  );
});

test('every example fits its own definition alone', () => {
  for (const { key, examples } of documented) {
    for (const step of examples.map(readStep)) {
      assert.deepEqual(keysFitting(step), [key], step.text);
      assert.equal(matcher.match(step)[0]?.definition.key, key, step.text);
    }
  }
});

test('every definition can be shown without a regular expression', () => {
  for (const definition of matcher.definitions) {
    assert.doesNotMatch(readableKey(definition.key, definition.findTerm), /[$|?\\]/);
  }
});

test('a step of a package that is not composed says what it needs', () => {
  const alone = new Matcher(stepModules.get('steps/dist/index.js').default);
  for (const [written, need] of [
    ['Given the API GET call to "/a" is held', 'Mirage or MSW'],
    ['Given there are 2 records of type Post', 'Mirage or MSW'],
    ['Given the following Post records:', 'Mirage or MSW'],
    ['Given I am authenticated', 'ember-simple-auth'],
    ['Then the page should be accessible', 'axe-core'],
    ['When I open the dropdown Country', 'ember-power-select'],
    ['When I select "2030-01-01" in the date picker Day', 'ember-power-calendar'],
  ]) {
    assert.match(explainUndefined(readStep(written), alone), new RegExp(`this for ${need}\\.`));
    assert.doesNotMatch(explainUndefined(readStep(`${written} or, so`), matcher), /ready-made/);
  }
});

test("a slip in an app's own step gets the nearest steps beside that hint", () => {
  const own = new Matcher({ 'Given a ticket with type $string is open'() {} });
  const message = explainUndefined(readStep('Given a ticket of type "bug" is open'), own);
  assert.match(message, /The nearest steps:\n.*a ticket with type[^]*Mirage or MSW/);
});
