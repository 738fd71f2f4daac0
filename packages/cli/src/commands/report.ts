import { existsSync, realpathSync } from 'node:fs';
import { findAppRoot } from '@ember-yadda/core/-private/reader';
import { defineCommand } from '../command-line/command.ts';
import { FORMAT_FLAG, parseRequests } from '../formats/report-requests.ts';
import { Reports, screenBeside } from '../formats/reports.ts';
import { refuseClashes } from '../messages/check-shards.ts';
import { mergeRuns } from '../messages/merge-runs.ts';
import { readSavedRun } from '../messages/saved-run.ts';
import { UsageError } from '../command-line/usage-error.ts';

export default defineCommand({
  operands: 'FILE...',
  details: [
    'Takes the files that `ember-yadda test --format message:FILE` has saved.',
    'Exits 1 if they contain a failure, or if a shard is missing or incomplete.',
  ].join('\n'),
  flags: { format: FORMAT_FLAG },

  async run(files, flags) {
    if (files.length === 0) throw new UsageError('Name at least one saved report.');
    const requests = await parseRequests(flags.format);
    const runs = await Promise.all(files.map(readSavedRun));
    refuseClashes(runs);
    const inputs = files.filter(existsSync).map((file) => realpathSync(file));
    for (const { file } of requests) {
      if (file && existsSync(file) && inputs.includes(realpathSync(file)))
        throw new UsageError(
          `${file} is one of the input files, so a report cannot be written to it. Name another file.`,
        );
    }

    const reports = new Reports(requests, findAppRoot('.') ?? '.', screenBeside(requests));
    mergeRuns(runs, reports.emit, () => reports.results.success);
    reports.showSummary();
    await reports.finish();
    return reports.results.success ? 0 : 1;
  },
});
