import type { Macro } from './yadda-types.ts';

/** Runs a chained step as Yadda does: converters, `next`, promises and `mode` are the macro's own. */
export function runMacro(
  macro: Macro,
  text: string,
  context: object,
  onNextGiven?: () => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let hasEnded = false;
    let stepHasNext = false;

    const next = (...args: unknown[]): void => {
      // Where only Yadda holds `next`, any argument is something thrown. Yadda itself would take
      // `Promise.reject()` for success.
      const failed = stepHasNext ? Boolean(args[0]) : args.length > 0;
      const error = (args[0] || new Error('The step has failed, and gave no reason.')) as Error;
      if (failed && hasEnded) {
        // Too late for this step, but it must still fail the test.
        queueMicrotask(() => {
          throw error;
        });
      }
      hasEnded = true;
      if (failed) reject(error);
      else resolve();
    };
    // Yadda hands `next` to a step through `concat`, and gives no other sign of it.
    Object.defineProperty(next, Symbol.isConcatSpreadable, {
      get() {
        stepHasNext = true;
        onNextGiven?.();
      },
    });
    macro.interpret(text, context, next);
  });
}
