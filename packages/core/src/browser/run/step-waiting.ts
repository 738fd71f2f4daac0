// When a step runs and how often: what it waits for first, and whether it is tried again.
import type { ResolvedStep } from '../../shared/library/library.ts';
import { blockOf, lineOf } from '../../shared/match/step-text.ts';
import { variablesIn } from '../../shared/match/variables.ts';
import type { Step } from '../../shared/model/feature.ts';
import type { Page } from '../page/page.ts';
import { Watch } from '../page/watch.ts';
import type { LookAhead } from './look-ahead.ts';
import { canLook, chosenOn, isAbsence, isCheck, isFinding, look } from './looking.ts';

export interface Turn {
  page: Page;
  step: Step;
  resolved: ResolvedStep;
  lookAhead?: LookAhead;
  /** Runs the step's definition. With `isRepeated`, a failed assertion is thrown and not reported. */
  attempt(this: void, isRepeated: boolean): Promise<void>;
  mayRepeat(this: void): boolean;
  /** Gives the step this much more time than usual. */
  allow(this: void, milliseconds: number): void;
}

/** For each page, the number of its actions when their timers and animations were last waited out. */
const actionsWaitedOut = new WeakMap<Page, number>();

async function waitOutActions(page: Page): Promise<void> {
  if ((actionsWaitedOut.get(page) ?? 0) === page.actions) return;
  actionsWaitedOut.set(page, page.actions);
  await page.waitForExpiry();
}

async function withWaitTimeout(
  page: Page,
  milliseconds: number,
  work: () => Promise<unknown>,
): Promise<void> {
  const { scenario } = page;
  const { waitTimeout } = scenario;
  scenario.waitTimeout = milliseconds;
  await work().finally(() => (scenario.waitTimeout = waitTimeout));
}

async function runAbsence({
  page,
  step,
  resolved,
  lookAhead,
  attempt,
  mayRepeat,
}: Turn): Promise<void> {
  let found: Error | undefined;
  const note = (error: unknown): void => void (found ??= isFinding(error) ? error : undefined);
  const mayDoubt = lookAhead?.heldBeforeAction(step);
  await page.catchUp();
  if (page.timeToExpiry > 0) {
    if (mayDoubt) await look(page, resolved).catch(note);
    await page.waitForExpiry();
  }
  const noting = (): Promise<void> =>
    attempt(true).catch((error: unknown) => Promise.reject((note(error), error as Error)));
  await page.retry(noting, page.catchUp, mayRepeat);
  if (!mayDoubt || !found) return;
  page.doubt(
    [
      'This check passed only because something appeared after the last action and then disappeared. At first it failed:',
      `  ${found.message.split('\n')[0]}`,
      'If it must not appear at all, write "should never". If it may appear for a while, end the step with "within 3 seconds".',
    ].join('\n'),
  );
}

async function doubtSetUp({ page, step }: Turn, check: ResolvedStep): Promise<void> {
  await page.catchUp();
  try {
    const chosen = chosenOn(page, check);
    await chosen.invoke(page.scenario, await chosen.prepare(page.scenario));
  } catch {
    page.doubt(
      [
        'After a Then, this step looks like a check, but it is a set-up step. As a check it would have failed. Write the one that you mean:',
        `  ${lineOf(check.reading!.step)}`,
        `  Given ${step.text}`,
      ].join('\n'),
    );
  }
}

/** A scenario without variables may well mean the text as it is written. */
function doubtUnknownVariable({ page, step, resolved }: Turn): void {
  const { variables } = page.scenario;
  // An ember-cli-yadda suite may have its own use for the name.
  if (!(variables instanceof Map) || variables.size === 0 || !isAbsence(step, resolved)) return;
  const name = variablesIn(step.text + blockOf(step)).find((one) => !variables.has(one));
  if (name === undefined) return;
  page.doubt(
    [
      `There is no variable "${name}", so this step looks for the text "\${${name}}" as it is written. The variables are: ${[...variables.keys()].join(', ')}.`,
      `If you do mean that text, put it into a variable and use that: Given variable text is "\${${name}}"`,
    ].join('\n'),
  );
}

async function runNever(turn: Turn, milliseconds?: number): Promise<void> {
  const { page, step, resolved, lookAhead, attempt } = turn;
  const watch = lookAhead?.watchOf(step);
  if (!canLook(resolved)) throw new Error('Only a ready-made check of the page can say "never".');
  if (!watch)
    throw new Error(
      'A check with "never" watches from the start of the last action. So it must be written in the scenario itself, not run by another step, and its label cannot be a variable.',
    );
  if (milliseconds) await runFor(turn, milliseconds);
  await page.waitForExpiry();
  await watch.stop();
  await attempt(true);
}

async function runFor({ page, attempt, allow }: Turn, milliseconds: number): Promise<void> {
  allow(milliseconds);
  await page.catchUp();
  await withWaitTimeout(page, 0, async () => {
    await attempt(true);
    const watch = new Watch(page, () => attempt(true));
    await page.clock.waitUnless(milliseconds, () => watch.hasFailed);
    await watch.stop();
  });
}

async function runWithin(
  { page, step, resolved, attempt, mayRepeat, allow }: Turn,
  milliseconds: number,
): Promise<void> {
  allow(milliseconds);
  const { clock, loop } = page;
  const end = clock.now() + milliseconds;
  // Otherwise it would hold at once, before the page has shown what is to go away.
  if (isAbsence(step, resolved)) await page.catchUp();
  await withWaitTimeout(page, 0, () =>
    loop.retry(() => attempt(true), mayRepeat, Math.max(end - clock.now(), 0)),
  );
}

export async function runTurn(turn: Turn): Promise<void> {
  const { page, step, resolved, attempt, mayRepeat } = turn;
  const { timing, retry, source, asCheck } = resolved;
  doubtUnknownVariable(turn);
  if (timing?.kind === 'never') return runNever(turn, timing.milliseconds);
  if (timing) return (timing.kind === 'for' ? runFor : runWithin)(turn, timing.milliseconds);
  if (asCheck) await doubtSetUp(turn, asCheck);
  if (retry && isAbsence(step, resolved)) return runAbsence(turn);
  if (retry) return page.retry(() => attempt(true), page.catchUp, mayRepeat);
  // A step that looks only once finds the app as Ember's own helpers would leave it.
  if (source === undefined || isCheck(resolved)) await waitOutActions(page);
  await attempt(false);
}
