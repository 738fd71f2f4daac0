import type { ScenarioContext } from '@ember-yadda/core';

/** For a count of none that a misspelling would explain: a remark, or under `strict` a failure. */
export function doubtAbsence(scenario: ScenarioContext, doubt: string): void {
  if (scenario.strict) throw new Error(`This check could not have failed: ${doubt}.`);
  scenario.log(doubt);
}
