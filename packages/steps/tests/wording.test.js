// How steps in other words are read, with all step packages composed. The test app runs them on pages.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import {
  documented,
  matcher,
  readStep,
  readyMade,
  scenariosIn,
} from '../../../scripts/step-library/definitions.js';
import { rewordingsOf } from '../../../test-app/tests/helpers/rewordings.mjs';
import { hashLibrary } from '../../core/dist/shared/library/hash-library.js';
import { Matcher } from '../../core/dist/shared/match/matcher.js';
import { lineOf } from '../../core/dist/shared/match/step-text.js';
import { isWellFormed } from '../../core/dist/shared/wording/well-formed.js';
import { phrasings } from './support/phrasings.js';

// For a longer search: SEED=7 node --test tests/wording.test.js
const SEED = process.env.SEED ?? '1';
/** Picks every fifth of a list. The seed says which. */
const isDrawn = (_item, at) => at % 5 === Number(SEED) % 5;
const library = hashLibrary(matcher);

function readingOf(text) {
  const { problem, reading } = library.resolve(readStep(text));
  return problem ?? (reading ? lineOf(reading.step) : text);
}

describe("Capybara's web steps and Behat's Mink", () => {
  for (const [written, read] of [
    ['Given I am on the homepage', 'Given I am on "/"'],
    ['When I go to "/teas"', 'When I visit "/teas"'],
    ['When I move backward one page', 'When I go back'],
    ['When I press "Save"', 'When I click "Save"'],
    ['When I follow "Help" within "#top"', 'When I click "Help" in the "#top" element'],
    ['When I fill in "Ann" for "Name"', 'When I fill in "Name" with "Ann"'],
    ['When I additionally select "A" from "B"', 'When I select "A" from "B"'],
    ['Then I should be on the homepage', 'Then I should be on "/"'],
    ['Then I should see /Tea+/', 'Then I should see text matching /Tea+/'],
    ['Then I should not see text matching "/a/i"', 'Then I should not see text matching /a/i'],
    ['Then the "A" field does not contain "b"', 'Then the "A" field should not contain "b"'],
    ['Then the checkbox "A" is unchecked', 'Then the "A" checkbox should not be checked'],
    ['Then I should see "a" within "b"', 'Then I should see "a" in the "b" element'],
  ])
    test(written, () => assert.equal(readingOf(written), read));
});

describe('a wrong guess is not made', () => {
  for (const written of [
    'When I do not click "Save"',
    'When I never click "Save"',
    'When I click "Save" twice',
    'When I click "Delete" next to "Tea"',
    'When I try to click "Save"',
    'When the admin clicks "Save"',
    'Then I can click "Save"',
    'Then I should click "Save"',
    'Then I have clicked "Save"',
    'Then I should not not see "A"',
    'Then I should see "A" and "B"',
    'Then I should only see "A"',
    'Then I should see no visible buttons',
    'Then I should NOT see the hidden button',
    "Then I don't see anything",
    'Then the fixtures are loaded',
    'Then "/a" should not have been requested twice',
    'Given I am on the "About" page',
    'Given there are NO records of type Post',
  ])
    test(written, () => assert.equal(readingOf(written), 'undefined'));

  test('a word that could stand before a verb stays in a name', () => {
    assert.equal(readingOf('Then the Buy Now is disabled'), 'Then the Buy Now should be disabled');
  });
});

test('steps that differ only in their texts each get their own', () => {
  for (const text of [
    'Save',
    'save all 3',
    '12',
    '9876',
    'zqx0q',
    'Çà 1b',
    '${a b}',
    'a \\"b\\" $1',
    '/a',
  ])
    assert.equal(
      readingOf(`When she taps "${text}" in the row "${text} 2"`),
      `When I click "${text}" in the "${text} 2" row`,
    );
  assert.equal(readingOf('When she presses "Enter"'), 'When I press the "Enter" key');
  assert.equal(readingOf('When she presses "Entry"'), 'When I click "Entry"');
});

test('a statement is set-up after Given or When, and a check after Then or at the end', () => {
  assert.equal(readingOf('When I am on "/a"'), 'Given I am on "/a"');
  assert.equal(readingOf('Then I am on "/a"'), 'Then I should be on "/a"');
  assert.equal(readingOf('Then local storage is empty'), 'Then local storage should be empty');
  const feature = 'Feature:\nScenario:\nThen I see "A"\nAnd I am on "/a"\nAnd I am on "/b"';
  const [, middle, last] = scenariosIn(feature, 'a.feature')[0].steps;
  assert.match(library.resolve(middle, 'Then').key, /^Given I am on/);
  assert.match(library.resolve(last, 'Then').key, /^Then I \$shouldOrNot be on/);
});

test('a statement of the third edition is never set-up below a Then', () => {
  const below = (text) => library.resolve({ ...readStep(text), kind: 'Any' }, 'Then');
  for (const text of ['there are 2 posts', 'the post "1" is deleted', 'the cookie "a" is "b"'])
    assert.match(below(`And ${text}`).key, /^Then /, text);
  assert.match(below('And the fixtures are loaded').message, /Given the fixtures are loaded$/);
  assert.match(below('And the app will throw "a"').key, /^Given /);
});

test('each example of a check, in other words, has its definition, its values and its negation', () => {
  const valuesOf = ({ captures }) =>
    captures
      .slice(1)
      .map((text) => text?.replace(/^should (?:still)?/, 'should').replace(/NOT$/, 'not'));
  const checks = documented.filter(({ key }) => /^Then (?!pause|debug)/.test(key));
  for (const { key, examples } of checks) {
    for (const example of examples) {
      const [original] = matcher.match(readStep(example));
      for (const wording of rewordingsOf(example, SEED, 12)) {
        const step = readStep(wording);
        const resolved = library.resolve(step);
        assert.equal(resolved.key, key, wording);
        const match = resolved.reading?.match ?? matcher.match(step)[0];
        assert.deepEqual(valuesOf(match), valuesOf(original), wording);
      }
    }
  }
});

describe('whatever resolved in an earlier edition resolves the same', () => {
  const own = {
    'When I press $string'() {},
    'Then I see (.+)'() {},
    'When I open the $name menu'() {},
    'When I click the last $thing'() {},
    'Then $element is visible'() {},
    'Define I set (.+) to (.+)'() {},
  };
  const steps = phrasings
    .filter(isDrawn)
    .flatMap((text) => [`* ${text}`, ...rewordingsOf(`Then ${text}`, SEED, 2)]);
  steps.push('When I press "A"', 'When I open the "A" menu', 'When I click the last "A" link');

  for (const edition of [1, 2]) {
    test(`edition ${edition}, with an app's own steps`, () => {
      const [now, then] = [0, 1].map(() => new Matcher({ ...readyMade, ...own }));
      // A release had the phrases and the label forms of its edition, and no rules.
      for (const definition of then.definitions)
        definition.forms = definition.forms.filter((form) => form.edition <= edition);
      const today = hashLibrary(now);
      let compared = 0;
      for (const step of steps.map(readStep)) {
        const [before, another] = then.match(step);
        // One with curly quotes in its JSON could only fail.
        if (!before || another || !isWellFormed(before)) continue;
        const { key, reading } = today.resolve(step);
        assert.deepEqual([key, reading?.step], [before.definition.key, undefined], lineOf(step));
        assert.deepEqual([...now.match(step)[0].captures], [...before.captures], lineOf(step));
        compared++;
      }
      assert.ok(compared > 200, `Only ${compared} steps were compared.`);
    });
  }
});

describe('a suggestion', () => {
  const suggestionsFor = (text) => {
    const { problem, message } = library.resolve(readStep(text));
    const [advice] = problem === 'undefined' ? message.split('To define it') : [''];
    assert.doesNotMatch(advice, /\(\?:|\$\w/);
    return advice.match(/(?<=Did you mean: |^ {2})(?:Given|When|Then|\*) .*/gm) ?? [];
  };

  for (const [written, ...expected] of [
    ['When I dubble click the X', 'When I double click the X'],
    ['When I click .jumbo a.button', 'When I click `.jumbo a.button`'],
    ['When I click the "Save" buton', 'When I click the "Save" button'],
    ['When I clik "Edit" in the "Tea" row', 'When I click "Edit" in the "Tea" row'],
    ['When I select "A" to "B"', 'When I select "A" from "B"'],
    ['Then I should see no visible buttons'],
    ['Then the page title should rhyme with "x"'],
    ['When I order 2 teas for "Ann"'],
  ])
    test(written, () => assert.deepEqual(suggestionsFor(written), expected));

  test('resolves, and has the strings of the step', () => {
    const stringsIn = (text) => text.match(/"(?:[^"\\]|\\.)*"/g)?.sort() ?? [];
    let offered = 0;
    for (const example of documented.flatMap(({ examples }) => examples)) {
      const words = example.includes('\n') ? [] : example.match(/"[^"]*"|[{[/].*|\S+/g);
      const slips = words.flatMap((word, at) =>
        at > 0 && /^[a-z]+$/.test(word)
          ? [
              words.toSpliced(at, 1),
              words.with(at, word.slice(0, -1) + 'q'),
              words.toSpliced(at, 0, 'big'),
            ]
          : [],
      );
      for (const slip of slips.filter(isDrawn).map((one) => one.join(' '))) {
        for (const suggestion of suggestionsFor(slip)) {
          assert.equal(readingOf(suggestion), suggestion, slip);
          for (const text of stringsIn(slip)) assert.ok(suggestion.includes(text), suggestion);
          offered++;
        }
      }
    }
    assert.ok(offered > 50, `Only ${offered} were offered.`);
  });
});
