// The errors that a scenario has announced. They do not fail it, and it fails without them.
import { failedCheck } from '../../shared/steps/check.ts';
import { messageOf } from '../../shared/text/describe-value.ts';
import { quote } from '../../shared/text/wording.ts';

export class ExpectedErrors {
  readonly #expected: { text: string; wasThrown: boolean }[] = [];

  readonly add = (text: string): void => {
    if (text.trim() === '')
      throw new Error(
        "The expected text is empty, so it would match any error. Give a part of the error's message.",
      );
    this.#expected.push({ text, wasThrown: false });
  };

  /** Whether the error is an expected one. Ember may report one error several times. */
  take(error: unknown): boolean {
    // A step's own refusal may name the same text.
    if ((error as Error | undefined)?.name === 'AssertionError') return false;
    const message = messageOf(error).replace(/^Uncaught (?:\w*Error: )?/, '');
    const fitting = this.#expected.filter(({ text }) => message.includes(text));
    for (const one of fitting) one.wasThrown = true;
    return fitting.length > 0;
  }

  ensureAllThrown(): void {
    const missing = this.#expected.find(({ wasThrown }) => !wasThrown);
    if (missing)
      throw failedCheck(
        `Expected the app to throw an error with ${quote(missing.text)} in its message, but the scenario has ended without one. An error that the app catches does not count.`,
      );
  }
}
