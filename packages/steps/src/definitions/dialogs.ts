import { defineSteps, type ScenarioContext } from '@ember-yadda/core';
import { check, collapse, listOf, quote } from '@ember-yadda/core/step-kit';
import { checkEqual } from '../checks/check.ts';
import { dialogsOf, replyToNextDialog } from '../page/dialogs.ts';
import { windowsOf } from '../page/windows.ts';
import { options, pageOptions } from '../terms.ts';

const inFull = (url: string): string => new URL(url, location.origin).href;

function describeWindows(scenario: ScenarioContext): string {
  const opened = windowsOf(scenario).map(({ href }) => String(href).replace(location.origin, ''));
  return `the windows are: ${listOf(opened.map(quote))}`;
}

export const dialogSetup = defineSteps(
  {
    /**
     * Answers the next `alert`, `confirm` or `prompt`. When a prompt is accepted, the text is the answer. In
     * every other case, the dialog's message must contain the text.
     * @example Given I will dismiss the next dialog
     * @example Given I will accept the next dialog with "Ann"
     */
    'Given I will (accept|dismiss) the next dialog(?: with $string)?(?#v2)'(reply, text) {
      replyToNextDialog({ accepts: reply === 'accept', text });
    },
  },
  options,
);

export const dialogChecks = defineSteps(
  {
    /**
     * Compares the whole text of the last `alert`, `confirm` or `prompt`.
     * @example Then the last dialog should say "Delete this post?"
     */
    'Then the last dialog should say $string(?#v2)'(text) {
      const said = dialogsOf(this).at(-1);
      if (said === undefined)
        throw new Error(
          `No alert, confirm or prompt has been opened. For a dialog on the page, write: I should see ${quote(text)} in the dialog`,
        );
      checkEqual(said, false, collapse(text), 'the dialog');
    },

    /**
     * Checks that the app opened this whole URL with `window.open()`, or through a link or form with a
     * `target`. No window really opens.
     * @example Then a window should have been opened at "https://example.com/help"
     */
    'Then a window $shouldOrNot have been opened at $string(?#v2)'(negated, url) {
      const hrefs = windowsOf(this).map(({ href }) => inFull(String(href)));
      check(hrefs.includes(inFull(url)), negated, {
        subject: 'a window',
        claim: `have been opened at ${quote(url)}`,
        found: describeWindows(this),
      });
    },

    /**
     * Checks whether the app opened a window at any URL.
     * @example Then no window should have been opened
     */
    'Then (?:(no|NO) window should|a window $shouldOrNot) have been opened(?#v3)'(no, negated) {
      check(windowsOf(this).length > 0, Boolean(no ?? negated), {
        subject: 'a window',
        claim: 'have been opened',
        found: describeWindows(this),
      });
    },
  },
  pageOptions,
);
