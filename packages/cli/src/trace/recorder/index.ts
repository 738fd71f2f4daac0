// Runs in the test page ahead of the app, in a run that records a trace.
import type { PageConnection } from '@ember-yadda/core/-private/events';
import { watchLoadedUrls } from './files.ts';
import { pack } from './pack.ts';
import { AttemptRecording, listenForRecordings, type StageRecord } from './recording.ts';

const { emberYaddaRun: connection } = globalThis as { emberYaddaRun?: PageConnection };

// The page may get this script twice.
if (connection && !connection.recorder) {
  watchLoadedUrls();
  listenForRecordings();
  connection.recorder = {
    start: (settings) => new AttemptRecording(settings),
    pack: (records, hasTrouble) =>
      pack(records as (StageRecord | undefined)[], hasTrouble || connection.plan.trace === 'all'),
  };
}
