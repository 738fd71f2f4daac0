import { once } from 'node:events';
import { CucumberHtmlStream } from '@cucumber/html-formatter';
import {
  AttachmentContentEncoding,
  TestStepResultStatus as Status,
  type Envelope,
} from '@cucumber/messages';
import { isBookkeeping, LOG } from '../messages/run-info.ts';
import type { Format } from './format.ts';
import { withRunsApart } from './runs-apart.ts';

/**
 * Runs in the report. The formatter shows an HTML attachment as source, so this puts a frame in
 * front of it, in which nothing runs and nothing is fetched.
 */
function showPages(): void {
  const policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";
  const show = (): void => {
    for (const details of document.querySelectorAll('details:not([data-page])')) {
      const summary = details.querySelector(':scope > summary');
      const source = details.querySelector('pre');
      if (!source || !summary?.textContent?.endsWith('.html')) continue;
      const frame = document.createElement('iframe');
      frame.setAttribute('sandbox', '');
      frame.title = summary.textContent;
      frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${policy}">${source.textContent}`;
      frame.style.cssText =
        'width: 100%; height: 22em; resize: vertical; border: 1px solid #ccc; background: white';
      source.parentElement?.setAttribute('hidden', '');
      details.toggleAttribute('data-page');
      details.toggleAttribute('open', true);
      details.append(frame);
    }
  };
  new MutationObserver(show).observe(document.body, { childList: true, subtree: true });
  show();
}

function envelopesToShow(envelope: Envelope): Envelope[] {
  const { attachment, testStepFinished } = envelope;
  if (attachment?.mediaType === 'text/html')
    return [{ attachment: { fileName: 'attached.html', ...attachment } }];
  if (!testStepFinished) return isBookkeeping(envelope) ? [] : [envelope];
  // The formatter drops the message of these steps, which has the candidates and the snippet.
  const { testStepResult, ...ids } = testStepFinished;
  const { status, message: body } = testStepResult;
  if (!body || (status !== Status.UNDEFINED && status !== Status.AMBIGUOUS)) return [envelope];
  const contentEncoding = AttachmentContentEncoding.IDENTITY;
  return [{ attachment: { ...ids, body, contentEncoding, mediaType: LOG } }, envelope];
}

export const format: Format = ({ write, results }) => {
  const envelopes: Envelope[] = [];
  return {
    update: (envelope) => void envelopes.push(...envelopesToShow(envelope)),
    async finish() {
      const stream = new CucumberHtmlStream();
      // The template's last piece is held back, to take our script.
      let last = '';
      stream.on('data', (text: string) => {
        write(last);
        last = text;
      });
      for (const envelope of withRunsApart(envelopes, results)) stream.write(envelope);
      await once(stream.end(), 'end');
      write(last.replace('</body>', () => `<script>(${String(showPages)})();</script>\n</body>`));
    },
  };
};
