// Checks that hold for any value. They were released, so they are doubtful passes and not errors.
import { currentPage, quote } from '@ember-yadda/core/step-kit';

/** With an anchor or a lookaround, a pattern that matches an empty text may yet miss another. */
const fitsAnyText = ({ source, flags }: RegExp): boolean =>
  !/(?<!\[)\^|\$|\(\?<?[=!]|\\B/.test(source) && new RegExp(source, flags).test('');

/** @param part What a check that has passed was looking for in a text, an object or a list. */
export function doubtIfAlwaysTrue(part: unknown): void {
  const isEmpty = ['""', '{}', '[]'].includes(JSON.stringify(part));
  if (part instanceof RegExp ? fitsAnyText(part) : isEmpty)
    currentPage().doubt(
      `${quote(part)} fits any value, so this check could never fail. Say what the value must contain, or compare the whole of it.`,
    );
}
