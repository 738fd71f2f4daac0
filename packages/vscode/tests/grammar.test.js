// Tokenises with the engine that VS Code uses.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { dialects } from '@cucumber/gherkin';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { grammar as raw } from '../scripts/grammar.js';

await oniguruma.loadWASM(
  readFileSync(new URL(import.meta.resolve('vscode-oniguruma/release/onig.wasm'))),
);
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => raw,
}).loadGrammar(raw.scopeName);

/** Each line with its coloured parts as `last-scope-word(text)`. */
function marked(text) {
  let state = textmate.INITIAL;
  return text.split('\n').map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const parts = tokens.map(({ startIndex, endIndex, scopes }) => {
      const part = line.slice(startIndex, endIndex).trim();
      const scope = scopes.at(-1).replace(/^(comment)\..*|.*\./, '$1');
      return part && scopes.length > 1 ? `${scope}(${part})` : part;
    });
    return parts.filter(Boolean).join(' ');
  });
}

function assertMarks(pairs) {
  assert.deepEqual(
    marked(pairs.map(([line]) => line).join('\n')),
    pairs.map(([, marks]) => marks),
  );
}

test('Gherkin', () => {
  assertMarks([
    [
      '@a @url=/x @b # why',
      'annotation(@a) annotation(@url) = value(/x) annotation(@b) comment(# why)',
    ],
    ['Feature: Posts', 'header(Feature:) title(Posts)'],
    ['  As a reader', 'As a reader'],
    ['  Rule: One', 'header(Rule:) title(One)'],
    ['  Scenario Outline: To <x>', 'header(Scenario Outline:) title(To) placeholder(<x>)'],
    ['    When I type "a <x>" # b', 'step(When) I type double("a) placeholder(<x>) double(") # b'],
    ['      | a \\| b | <x> |', 'table(|) cell(a \\| b) table(|) placeholder(<x>) table(|)'],
    ['    * it says "open', 'step(*) it says "open'],
    ['      """json', 'triple(""") triple(json)'],
    ['      Scenario: # <x>', 'triple(Scenario: #) placeholder(<x>)'],
    ['      ```', 'triple(```)'],
    ['      """', 'triple(""")'],
    ['    Examples:', 'header(Examples:)'],
    ['      | x |', 'table(|) cell(x) table(|)'],
    ['  Scenario: Next', 'header(Scenario:) title(Next)'],
    ['    Andrew sees it', 'Andrew sees it'],
  ]);
});

test("Yadda's dialect", () => {
  assertMarks([
    ['@owner = the blog team', 'annotation(@owner) = value(the blog team)'],
    ['scenario: To [x]', 'header(scenario:) title(To) placeholder([x])'],
    ['  with a post', 'step(with) a post'],
    ['  ---', 'block(---)'],
    ['  Then [x.index]', 'block(Then) placeholder([x.index])'],
    ['  ---', 'block(---)'],
    ['  ###', 'comment(###)'],
    ['  And this', 'comment(And this)'],
    ['  ###', 'comment(###)'],
    ['  I see [x]', 'I see placeholder([x])'],
    ['  ---', 'block(---)'],
    ['Where:', 'header(Where:)'],
    ['  x ┆ y', 'cell(x) table(┆) cell(y)'],
    ['  -----', 'table(-----)'],
    ['  @ignore', 'annotation(@ignore)'],
    ['  Given | b', 'cell(Given) table(|) cell(b)'],
  ]);
});

test('a .steps file', () => {
  assertMarks([
    ['Scenario: Given I am $name', 'header(Scenario:) title(Given I am) placeholder($name)'],
    ['  When I type <name>', 'step(When) I type placeholder(<name>)'],
  ]);
});

test('a language is known by its declaration, or by its word for a feature', () => {
  assert.equal(marked('# language: German\nSzenario: A\n  Falls b')[2], 'step(Falls) b');
  assert.equal(marked('Funktionalität: A\nSzenario: A\n  Wenn b')[2], 'step(Wenn) b');
  assert.equal(marked('Feature: A\nScenario: A\n  Wenn b')[2], 'Wenn b');
  for (const [code, { scenario, when }] of Object.entries(dialects)) {
    const [, header, step] = marked(`# language: ${code}\n${scenario[0]}: x\n${when.at(-1)}x`);
    assert.equal(header, `header(${scenario[0]}:) title(x)`, code);
    assert.equal(step, `step(${when.at(-1).trim()}) x`, code);
  }
});
