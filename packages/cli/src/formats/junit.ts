import { randomUUID } from 'node:crypto';
import { JUnitXmlPrinter } from '@cucumber/junit-xml-formatter';
import type { Envelope } from '@cucumber/messages';
import { describeAttempts, paragraphs } from '@ember-yadda/core/-private/events';
import type { Results } from '../messages/results.ts';
import type { Format } from './format.ts';
import { withRunsApart } from './runs-apart.ts';

// The formatter would drop these, which could join `]]` and `>`.
const NOT_IN_XML = /(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

/** The formatter shows only the last attempt. */
function withEarlierFailures(envelope: Envelope, results: Results): Envelope {
  const finished = envelope.testStepFinished;
  const exception = finished?.testStepResult.exception;
  if (!finished || !exception) return envelope;
  const { testCaseId } = results.query.findTestCaseStartedBy(finished)!;
  const earlier = describeAttempts(results.earlierFailuresOf(testCaseId), exception.message);
  const stackTrace = paragraphs(exception.stackTrace, ...earlier);
  const testStepResult = { ...finished.testStepResult, exception: { ...exception, stackTrace } };
  return { testStepFinished: { ...finished, testStepResult } };
}

export const format: Format = ({ write, results }) => {
  // The formatter escapes only the first `]]>` of a CDATA section, so it gets to see none.
  const standIn = randomUUID();
  const restore = (xml: string): string =>
    xml
      .replace(/<!\[CDATA\[[^]*?\]\]>/g, (data) => data.replaceAll(standIn, ']]]]><![CDATA[>'))
      .replaceAll(standIn, ']]&gt;');
  // It lists the failures that belong to no scenario, but does not count them.
  const recount = (xml: string): string =>
    xml.replace(/<testsuite .*/, (tag) =>
      tag.replace(/(?<= (?:tests|failures)=")\d+/g, (count) =>
        String(Number(count) + results.problems.length),
      ),
    );
  const printer = new JUnitXmlPrinter({ suiteName: 'ember-yadda' }, (xml) =>
    write(`${recount(restore(xml))}\n`),
  );
  const asXmlText = (_key: string, value: unknown): unknown =>
    typeof value === 'string'
      ? value.replace(NOT_IN_XML, '\uFFFD').replaceAll(']]>', standIn)
      : value;
  const envelopes: Envelope[] = [];
  return {
    update(envelope) {
      if (!envelope.attachment) envelopes.push(withEarlierFailures(envelope, results));
    },
    finish() {
      for (const envelope of withRunsApart(envelopes, results))
        printer.update(JSON.parse(JSON.stringify(envelope, asXmlText)) as Envelope);
    },
  };
};
