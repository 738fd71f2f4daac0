// Puts what one page's recorder sends into the run's messages.
import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import type { Pickle } from '@cucumber/messages';
import { maskUrl, type SentAttachment } from '@ember-yadda/core/-private/events';
import { TRACE, TRACE_SECRETS } from '../messages/run-info.ts';
import type { RunWriter } from '../messages/run-writer.ts';
import type { Attempt } from '../messages/step-results.ts';
import { remember } from '../storage/remember.ts';
import { contentOf } from './file-content.ts';
import { maskPage, maskStage } from './mask-trace.ts';
import { maskFor, passwordsWrittenIn, secretsSentIn } from './secrets.ts';
import type { AttemptTrace, SentFile, SentTrace } from './trace-data.ts';

const LARGEST_FILE_IN_MB = 5;

const compressed = (data: string | Buffer): string => gzipSync(data).toString('base64');

export class TraceWriter {
  readonly #writer: RunWriter;
  readonly #dist: string;
  /** By the names that the page has given them. */
  readonly #files = new Map<string, AttemptTrace['files'][string]>();

  constructor(writer: RunWriter, dist: string) {
    this.#writer = writer;
    this.#dist = dist;
  }

  /** Writes the files that are new, and gives the attachments for the attempt's set-up. */
  attachmentsFor(
    { passwords, kept }: SentTrace,
    pickle: Pickle,
    attempt: Attempt,
  ): SentAttachment[] {
    const calls = kept?.stages.flatMap((stage) => stage?.calls ?? []) ?? [];
    const secrets = [...new Set([...passwords, ...calls.flatMap(secretsSentIn)])].filter(Boolean);
    // The steps and failures are in the messages as they were written. To mask them, the trace
    // has to be told of the secrets that stand there anyway, and of no others.
    const written = JSON.stringify([pickle.name, pickle.steps, attempt]);
    const known = secrets.filter((secret) => written.includes(JSON.stringify(secret).slice(1, -1)));
    const attachments: SentAttachment[] =
      known.length > 0 ? [{ mediaType: TRACE_SECRETS, body: JSON.stringify(known) }] : [];
    if (!kept) return attachments;

    const mask = maskFor([...secrets, ...pickle.steps.flatMap(passwordsWrittenIn)]);
    for (const page of kept.pages) maskPage(page, mask);
    const trace: AttemptTrace = {
      stages: kept.stages.map((stage) => stage && maskStage(stage, mask)),
      pages: kept.pages,
      files: Object.fromEntries(
        kept.files.map((file) => [
          file.name,
          remember(this.#files, file.name, () => this.#store(file)),
        ]),
      ),
    };
    const body = compressed(JSON.stringify(trace));
    return [...attachments, { mediaType: TRACE, body, isBase64: true }];
  }

  #store(file: SentFile): AttemptTrace['files'][string] {
    const content = contentOf(file, this.#dist);
    const name = file.url
      ? maskUrl(file.url)
      : `A ${file.kind === 'sheet' ? 'style sheet' : 'picture'}`;
    if (!content)
      return { missing: `${name} is not in the build, and the page could not read it.` };
    if (content.bytes.length > LARGEST_FILE_IN_MB * 2 ** 20)
      return { missing: `${name} is larger than ${LARGEST_FILE_IN_MB} MB.` };
    const hash = createHash('sha256').update(content.bytes).digest('hex').slice(0, 24);
    const id = `${hash} ${content.mediaType}`;
    this.#writer.traceFile(id, () => compressed(content.bytes));
    return id;
  }
}
