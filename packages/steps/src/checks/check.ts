// The assertions behind the checks. Each takes `negated`, so that a check is written once.
import type { ScenarioContext } from '@ember-yadda/core';
import { check, quote } from '@ember-yadda/core/step-kit';
import { assert, AssertionError, expect, use, util } from 'chai';
import chaiDom from 'chai-dom';

use(chaiDom);

/** Deep equality. A difference is reported as an expected and an actual value. */
export function checkEqual(
  actual: unknown,
  negated: boolean,
  expected: unknown,
  subject: string,
): void {
  const holds = isEqual(actual, expected);
  if (negated) check(holds, true, { subject, claim: `be ${quote(expected)}` });
  // Building chai's assertion takes longer than all the rest of a passing step.
  else if (!holds) expect(actual).to.deep.equal(expected);
}

/** Runs one of chai-dom's assertions, whose messages describe the element. */
export function checkElement(
  element: Element,
  negated: boolean,
  claim: (to: Chai.Assertion) => unknown,
): void {
  try {
    claim(negated ? expect(element).not.to : expect(element).to);
  } catch (error) {
    // chai-dom gives the element itself as the actual value, which makes for a useless comparison.
    throw error instanceof AssertionError ? new AssertionError(error.message) : error;
  }
}

export function isEqual(a: unknown, b: unknown): boolean {
  return util.eql(a, b);
}

/** For a negated check with nothing to look at: passes with a remark, or fails under `strict`. */
export function excuseAbsence(scenario: ScenarioContext, absence: string, instead: string): void {
  if (scenario.strict) {
    assert.fail(`Nothing to check: ${absence}. If that is what you expect, write: ${instead}`);
  }
  scenario.log(`nothing to check: ${absence}`);
}

/** Every text has an empty part. */
export function notEmpty(part: string): string {
  if (part !== '') return part;
  throw new Error(
    'The expected text is empty, so this check would have the same result on any page. Put something between the quotes.',
  );
}
