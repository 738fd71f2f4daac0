// Tries a check once and in silence, outside its turn.
import type { ResolvedStep } from '../../shared/library/library.ts';
import { fillLabel } from '../../shared/match/variables.ts';
import type { Step } from '../../shared/model/feature.ts';
import { withoutQuoted } from '../../shared/text/quoted.ts';
import type { Page } from '../page/page.ts';

export const isCheck = ({ key, timing }: ResolvedStep): boolean =>
  timing !== undefined || /^Then (?!pause|debug)|^Define .*\bshould/.test(key);

export const isWait = (resolved: ResolvedStep | undefined): boolean =>
  resolved?.source === '@ember-yadda/steps' &&
  /^When (?:the app settles|I wait |\$duration pass)/.test(resolved.key);

/** Whether it would pass on a page that has yet to show something. */
export function isAbsence(step: Step, resolved: ResolvedStep): boolean {
  const { text } = resolved.reading?.step ?? step;
  return (
    isCheck(resolved) && /\b(?:not?|never|at most|0|be hidden)\b|n't\b/i.test(withoutQuoted(text))
  );
}

/** These checks of ours only read the page, and do it at once. */
export const canLook = ({ key, source, retry }: ResolvedStep): boolean =>
  source === '@ember-yadda/steps' && retry === true && /^Then (?!.* accessible)/.test(key);

/** What the step means on the page as it is now. */
export function chosenOn(page: Page, resolved: ResolvedStep): ResolvedStep {
  return (
    resolved.choose?.((label) => page.has(fillLabel(label, page.scenario.variables))) ?? resolved
  );
}

/** Throws if the check finds something wrong. That there is nothing to check yet does not count. */
export async function look(page: Page, resolved: ResolvedStep): Promise<void> {
  const { scenario } = page;
  try {
    const chosen = chosenOn(page, resolved);
    const args = await chosen.prepare(scenario);
    await chosen.invoke(
      Object.assign(Object.create(scenario) as typeof scenario, { log() {} }),
      args,
    );
  } catch (error) {
    if (isFinding(error)) throw error;
  }
}

export function isFinding(error: unknown): error is Error {
  const { name, message } = Object(error) as Partial<Error>;
  return name === 'AssertionError' && !message?.startsWith('Expected one element');
}
