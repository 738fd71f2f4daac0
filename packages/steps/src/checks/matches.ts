// What a step may ask of the number of elements that its label found.
import type { LabelMatch, ScenarioContext } from '@ember-yadda/core';
import { single } from '@ember-yadda/core/step-kit';
import { assert } from 'chai';
import { excuseAbsence } from './check.ts';

export function checkCount(found: number, expected: number, label: string, kind = ''): void {
  if (found === expected) return;
  const number = ['no', 'one'][expected] ?? expected;
  const noun = `${kind && `${kind} `}element${expected === 1 ? '' : 's'}`;
  assert.fail(`Expected ${number} ${noun} for "${label}", but found ${found}.`);
}

export function excuseNoMatch(scenario: ScenarioContext, label: string): void {
  const plain = label.replace(/^(?:an?|the) /i, '');
  excuseAbsence(scenario, `no element matches "${label}"`, `Then there should be NO ${plain}`);
}

/** As `single`, except that a negated check may go without its element unless `strict` is on. */
export function singleOrExcused(
  scenario: ScenarioContext,
  match: LabelMatch,
  negated: boolean,
): HTMLElement | undefined {
  if (!negated || match[0].length > 0) return single(match);
  excuseNoMatch(scenario, match[1]);
  return undefined;
}
