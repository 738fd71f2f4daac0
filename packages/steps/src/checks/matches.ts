// What a step may ask of the number of elements that its label found.
import type { LabelMatch, ScenarioContext } from '@ember-yadda/core';
import { confirmAbsence, currentPage, quoteLabel, single } from '@ember-yadda/core/step-kit';
import { assert } from 'chai';
import { excuseAbsence } from './check.ts';

/** What a count is of. */
export interface Tally {
  found: number;
  /** Such as `visible`. */
  kind?: string;
  /** A sentence on what was not counted. */
  remark?: string;
}

export function checkCount(
  match: LabelMatch,
  { found, kind, remark }: Tally,
  expected: number,
  bound?: string,
): void {
  const holds =
    bound === 'at least' ? found >= expected : bound ? found <= expected : found === expected;
  if (holds) return void confirmAbsence(match);
  const number = ['no', 'one'][expected] ?? expected;
  const wanted = [bound, number, kind, expected === 1 ? 'element' : 'elements']
    .filter(Boolean)
    .join(' ');
  const headline = `Expected ${wanted} for ${quoteLabel(match[1])}, but found ${found}.`;
  assert.fail(remark && found < expected ? `${headline}\n${remark}` : headline);
}

export function excuseNoMatch(scenario: ScenarioContext, label: string): void {
  const plain = label.replace(/^(?:an?|the) /i, '');
  excuseAbsence(
    scenario,
    `no element matches ${quoteLabel(label)}`,
    `Then there should be NO ${plain}`,
  );
}

/** As `single`, except that a negated check may go without its element unless `strict` is on. */
export function singleOrNoneIfNegated(
  scenario: ScenarioContext,
  match: LabelMatch,
  negated: boolean,
  find = (): HTMLElement => single(match),
): HTMLElement | undefined {
  if (!negated || match[0].length > 0) return find();
  confirmAbsence(match);
  excuseNoMatch(scenario, match[1]);
  return undefined;
}

/** Under `realistic`, a state that nobody can see is not checked either way. */
export function checkShown(element: HTMLElement, name: string): void {
  const reason = currentPage().whyUnreadable(element);
  if (reason) assert.fail(`${quoteLabel(name)} is not shown: ${reason}.`);
}
