import { randomUUID } from 'node:crypto';
import { JUnitXmlPrinter } from '@cucumber/junit-xml-formatter';
import type { Envelope } from '@cucumber/messages';
import type { Format } from './format.ts';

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
  return {
    update(envelope) {
      if (envelope.attachment) return;
      printer.update(JSON.parse(JSON.stringify(envelope).replaceAll(']]>', standIn)) as Envelope);
    },
  };
};
