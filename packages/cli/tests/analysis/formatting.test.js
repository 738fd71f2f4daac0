import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readFeature, toFeature } from '@ember-yadda/core/-private/reader';
import * as fc from 'fast-check';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  brokenFeature,
  standardFeature,
  yaddaFeature,
} from '../../../core/tests/node/read/support/generated-features.js';
import { format } from '../../src/lsp/layout/format.ts';
import { outlineOf } from '../../src/lsp/layout/outline.ts';

const TWO_SPACES = { insertSpaces: true, tabSize: 2 };

function formatted(text, options = {}, style = TWO_SPACES) {
  const edits = format(text, options, style);
  if (typeof edits === 'string') return { refusal: edits };
  return TextDocument.applyEdits(TextDocument.create('', '', 1, text), edits);
}

test('indents, and aligns tables by the width of their text', () => {
  const messy = String.raw`  @blog
   Feature: Posts
      Its description stays.
# About the rule
Rule: R
@slow
Scenario Outline: S
Given the posts:
|Title|By|
      | 日本語 |a\|b| # why
|😀||
And the text:
 """json
 {
   "a": 1

 }
        """
Examples:
|a|
|long|
`;
  assert.equal(
    formatted(messy),
    String.raw`@blog
Feature: Posts
      Its description stays.
  # About the rule
  Rule: R
    @slow
    Scenario Outline: S
      Given the posts:
        | Title  | By   |
        | 日本語 | a\|b | # why
        | 😀     |      |
      And the text:
        """json
        {
          "a": 1

        }
        """
      Examples:
        | a    |
        | long |
`,
  );
});

test("in Yadda's dialect, keeps the spaces that are part of a value", () => {
  const messy = `Scenario: One
given [a]
---
x:
  y
---
 ###
     And this is left
 ###
Where:
a| b
@ignore
long ┆ c

Scenario: Two
I use [a]
Where:
a     | b
------------
one   | two
  one |
`;
  assert.equal(
    formatted(messy),
    `Scenario: One
  given [a]
    ---
    x:
      y
    ---
 ###
     And this is left
 ###
  Where:
    a    | b
    @ignore
    long ┆ c

Scenario: Two
  I use [a]
  Where:
    a     | b
    ------------
    one   | two
      one |
`,
  );
});

test("takes the editor's indentation, and keeps line ends", () => {
  assert.equal(
    formatted('Feature: F\r\nScenario: S\r\nGiven a\r\n', {}, { insertSpaces: false, tabSize: 4 }),
    'Feature: F\r\n\tScenario: S\r\n\t\tGiven a\r\n',
  );
});

test('refuses a file that it cannot read, or whose reading depends on its columns', () => {
  assert.deepEqual(formatted('Feature: F\nScenario: S\nGiven a\n"""'), {
    refusal: 'line 4 cannot be read',
  });
  assert.deepEqual(formatted('Scenario: S\nGiven [b.start.column]\nWhere:\na|b\n1|2'), {
    refusal: 'formatting would change its meaning',
  });
});

// For a longer search: SEED=7 RUNS=50000 node --test tests/analysis/formatting.test.js
const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) };
const check = (...property) => fc.assert(fc.property(...property), settings);
const anyOptions = fc.constantFrom({}, { dialect: 'gherkin' }, { dialect: 'yadda' });
const anyStyle = fc.record({ insertSpaces: fc.boolean(), tabSize: fc.integer({ min: 1, max: 8 }) });
const anyFeature = fc.oneof(standardFeature, yaddaFeature, brokenFeature);

/** What the browser would get. A slip quotes its line as written. */
function asRun(text, options) {
  const reading = readFeature(text, 'tests/a.feature', options);
  const feature = toFeature(reading);
  for (const one of feature.scenarios) one.slips &&= one.slips.map(({ message }) => message);
  return [reading.dialect, reading.errors, feature];
}

test('formatting changes only spaces, never how a file is read, and is done in one go', async () => {
  await check(anyFeature, anyOptions, anyStyle, (text, options, style) => {
    const once = formatted(text, options, style);
    fc.pre(!once.refusal);
    assert.deepEqual(asRun(once, options), asRun(text, options));
    assert.equal(once.replace(/[^\S\n]/g, ''), text.replace(/[^\S\n]/g, ''));
    assert.equal(formatted(once, options, style), once);
  });
});

test('no well-formed file is refused, unless it asks for a column', async () => {
  await check(fc.oneof(standardFeature, yaddaFeature), anyStyle, (generated, style) => {
    const text = generated.replaceAll('start.column', 'index');
    fc.pre(readFeature(text, '').errors.length === 0);
    assert.equal(formatted(text, {}, style).refusal, undefined);
  });
});

test('every symbol has a name, and lies within its parent, as editors demand', async () => {
  const assertWithin = (outer, inner) =>
    assert.ok(outer.start.line <= inner.start.line && inner.end.line <= outer.end.line);
  const visit = ({ name, range, selectionRange, children }) => {
    assert.notEqual(name.trim(), '');
    assertWithin(range, selectionRange);
    for (const child of children) assertWithin(range, child.range);
    children.forEach(visit);
  };
  await check(anyFeature, anyOptions, (text, options) =>
    outlineOf(readFeature(text, '', options)).forEach(visit),
  );
});
