// When a step runs and how often: what it waits for first, and whether it is tried again.
import type { ResolvedStep } from '../../shared/library/library.ts';
import { lineOf } from '../../shared/match/step-text.ts';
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
      'This holds only because what the last action brought has gone away again. At first:',
      `  ${found.message.split('\n')[0]}`,
      'If it must not come at all, write "should never". If it may come and go, end the step with "within 3 seconds".',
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
        'After a Then this reads as a check, but it was not true, and the step makes it so. Write the one that you mean:',
        `  ${lineOf(check.reading!.step)}`,
        `  Given ${step.text}`,
      ].join('\n'),
    );
  }
}

async function runNever({ page, step, resolved, lookAhead, attempt }: Turn): Promise<void> {
  const watch = lookAhead?.watchOf(step);
  if (!canLook(resolved)) throw new Error('Only a ready-made check of the page can say "never".');
  if (!watch)
    throw new Error(
      'A check with "never" watches from the start of the last action. So it has to be one of the scenario\'s own steps, and cannot have a variable for a label.',
    );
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
  if (timing?.kind === 'never') return runNever(turn);
  if (timing) return (timing.kind === 'for' ? runFor : runWithin)(turn, timing.milliseconds);
  if (asCheck) await doubtSetUp(turn, asCheck);
  if (retry && isAbsence(step, resolved)) return runAbsence(turn);
  if (retry) return page.retry(() => attempt(true), page.catchUp, mayRepeat);
  // A step that looks only once finds the app as Ember's own helpers would leave it.
  if (source === undefined || isCheck(resolved)) await waitOutActions(page);
  await attempt(false);
}
