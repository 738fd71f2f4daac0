// Steps for testing steps.
import { defineSteps } from '@ember-yadda/core';
import { getRootElement } from '@ember/test-helpers';
import { readPinnedFailures } from '../../helpers/pinned-failures.mjs';

export default defineSteps({
  'Given the page shows:\n$text'(html) {
    const page = getRootElement().appendChild(document.createElement('div'));
    // Unlike `innerHTML`, it makes the shadow roots that the markup declares.
    page.setHTMLUnsafe(html);
    this.teardown(() => page.remove());
  },

  /** The script gets `signal`, which is aborted when the scenario ends. */
  'Given the page runs:\n$text'(script) {
    const ending = new AbortController();
    this.teardown(() => ending.abort());
    new Function('signal', script)(ending.signal);
  },

  'Given steps wait for $integer ms'(milliseconds) {
    this.waitTimeout = milliseconds;
  },

  'Given strict mode is (on|off)'(state) {
    this.strict = state === 'on';
  },

  /** Each `=>` line must be a whole line of its step's failure, in this order. Other wordings must fail alike. */
  async 'Then these steps fail:\n$text'(text) {
    // The annotations of this app give it, and those of an app that only borrows this file do not.
    const { otherWordings = () => [] } = this as { otherWordings?: (step: string) => string[] };
    const problems = [];
    const { waitTimeout } = this;
    this.waitTimeout = 0;
    const failureOf = (step: string): Promise<string | undefined> =>
      this.run(step).then(
        () => undefined,
        (error: Error) => error.message,
      );
    for (const { step, lines } of readPinnedFailures(text)) {
      const failure = await failureOf(step);
      const unread = failure?.split('\n').map((line) => line.trim()) ?? [];
      const missing = lines.find((line) => unread.splice(0, unread.indexOf(line) + 1).length === 0);
      if (failure === undefined) problems.push(`This step passed: ${step}`);
      else if (missing !== undefined) problems.push(`No line reads: ${missing}\n${failure}`);
      if (!/Expected [^]*Definition: Then/.test(failure ?? '')) continue;
      for (const other of otherWordings(step)) {
        const alike = await failureOf(other);
        if (!alike?.includes('Definition: Then'))
          problems.push(`${alike ?? other}\nis not like ${step}`);
      }
    }
    this.waitTimeout = waitTimeout;
    if (problems.length > 0) throw new Error(problems.join('\n\n'));
  },
});
