// What we add to Cucumber Messages, whose schema allows no fields of our own. Saved reports hold
// these names and shapes, so they may gain fields and must never change.
import type { Envelope } from '@cucumber/messages';

export interface Shard {
  index: number;
  total: number;
  /** The same for shards that divide the same scenarios. */
  selection: string;
}

export interface RunInfo {
  shard?: Shard;
  seed?: string;
  parallel?: number;
}

const OWN_MEDIA_TYPES = 'application/vnd.ember-yadda.';
/** Attached to the run: a `RunInfo`. */
export const RUN_INFO = `${OWN_MEDIA_TYPES}run+json`;
/** Attached to the run: console output that belongs to no scenario. */
export const STRAY_LOG = `${OWN_MEDIA_TYPES}console+plain`;
/** Attached to the run: a warning of the runner's. */
export const WARNING = `${OWN_MEDIA_TYPES}warning+plain`;
/** Attached to a step: the ids of the definitions that it ran in turn. */
export const NESTED_DEFINITIONS = `${OWN_MEDIA_TYPES}nested-definitions+json`;
/** Attached to a failed step: the texts `{ expected, actual }`. */
export const COMPARISON = `${OWN_MEDIA_TYPES}comparison+json`;
/** Attached to an attempt's set-up: an `AttemptTrace` as compressed JSON. */
export const TRACE = `${OWN_MEDIA_TYPES}trace+gzip`;
/** Attached to an attempt's set-up: the texts in its steps and failures that a trace masks. */
export const TRACE_SECRETS = `${OWN_MEDIA_TYPES}trace-secrets+json`;
/** Attached to the run: a compressed file that traces refer to. Its name is its hash and its media type. */
export const TRACE_FILE = `${OWN_MEDIA_TYPES}trace-file+gzip`;

export const LOG = 'text/x.cucumber.log+plain';
/** The file name of the attachment that holds a scenario's console output. */
export const CONSOLE_LOG = 'console.log';
/** The exception type of a SKIPPED step that has failed as `@fail` or `@bug` expects. */
export const EXPECTED_FAILURE = 'ExpectedFailure';
/** The `uri` of a failure that belongs to no feature. */
export const WHOLE_RUN = 'tests';

export function isBookkeeping({ attachment }: Envelope): boolean {
  return attachment?.mediaType.startsWith(OWN_MEDIA_TYPES) ?? false;
}

export function runInfoIn({ attachment }: Envelope): RunInfo | undefined {
  return attachment?.mediaType === RUN_INFO ? (JSON.parse(attachment.body) as RunInfo) : undefined;
}
