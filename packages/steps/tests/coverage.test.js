// Every definition of the step packages must be tried by the test app's features. This is worked
// out from their text, so it holds whatever part of them a run selects.
import assert from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { matcher, scenariosIn } from '../../../scripts/step-library/definitions.js';
import { ROOT } from '../../../scripts/step-library/documentation.js';
import { readPinnedFailures } from '../../../test-app/tests/helpers/pinned-failures.mjs';
import { EVERYDAY_LABEL_PATTERN } from '../../core/dist/shared/labels/label-pattern.js';
import { parseStep } from '../../core/dist/shared/match/step-text.js';

const MAY_NOT_PASS = /^(?:skip|ignore|pending|todo|manual|fail|bug)$/i;

const isCheck = ({ keyword, key }) => keyword === 'Then' && !/^Then (?:pause|debug)/.test(key);
const isNegated = ({ text }) => /\b(?:not|no)\b/i.test(text.replace(/"(?:[^"\\]|\\.)*"/g, ''));
const definitionOf = (step) => matcher.match(step)[0]?.definition;

function needs(definition) {
  if (!isCheck(definition)) return ['followed by a check'];
  // A label's pattern names NO and NOT too, but only to exclude them.
  const negatable = /\bNOT?\b/.test(
    definition.forms.at(-1).regex.source.replaceAll(EVERYDAY_LABEL_PATTERN, ''),
  );
  if (definition.key.includes(' should (?:not|NOT) '))
    return ['negated passing', 'negated failing'];
  return ['passing', 'failing', ...(negatable ? ['negated passing', 'negated failing'] : [])];
}

function* usesIn({ steps }) {
  const checks = steps.map((step) =>
    isCheck(definitionOf(step) ?? { keyword: step.kind, key: '' }),
  );
  for (const [at, step] of steps.entries()) {
    const pinned = step.text === 'these steps fail:' ? readPinnedFailures(step.docString) : [];
    for (const failing of pinned.map((failure) => parseStep(failure.step))) {
      yield [failing, isNegated(failing) ? 'negated failing' : 'failing'];
    }
    yield [step, isNegated(step) ? 'negated passing' : 'passing'];
    if (checks.includes(true, at + 1)) yield [step, 'followed by a check'];
  }
}

function gapsLeftBy(scenarios) {
  const used = new Set(
    scenarios
      .filter(({ annotations }) => !annotations.some(({ name }) => MAY_NOT_PASS.test(name)))
      .flatMap((scenario) => [...usesIn(scenario)])
      .map(([step, use]) => `${use}: ${definitionOf(step)?.key}`),
  );
  return matcher.definitions
    .flatMap((definition) => needs(definition).map((use) => `${use}: ${definition.key}`))
    .filter((need) => !used.has(need));
}

test('every check is seen passing and failing, and every action by its effect', () => {
  const scenarios = globSync(join(ROOT, 'test-app/tests/**/*.feature')).flatMap((path) =>
    scenariosIn(readFileSync(path), path),
  );
  assert.deepEqual(gapsLeftBy(scenarios), []);
});

test('a missing use is noticed', () => {
  const feature = `
    Feature:
      Scenario:
        Then the Title should be focused
        And these steps fail:
          """
          Then the Title should NOT be focused
          => Pinned
          """
        When I focus into the Title

      @skip
      Scenario:
        Then the Title should NOT be focused`;
  const gaps = gapsLeftBy(scenariosIn(feature, 'sample.feature'));
  assert.deepEqual(
    gaps.filter((gap) => /be focused|focus into/.test(gap)),
    [
      'followed by a check: When I focus into $element',
      'failing: Then $element $shouldOrNot be focused',
      'negated passing: Then $element $shouldOrNot be focused',
    ],
  );
});
