import { isCI } from '@ember-yadda/core/-private/events';
import { defineCommand } from '../command-line/command.ts';
import { abortOnSignals } from '../command-line/signals.ts';
import { onKeys } from '../drive/keys.ts';
import { TestSession } from '../drive/test-session.ts';
import type { Prompting } from '../drive/stopped-pages.ts';
import { settingsFrom, type TestSettings } from '../drive/test-settings.ts';
import { FORMAT_FLAG } from '../formats/report-requests.ts';
import { screenBeside } from '../formats/reports.ts';
import { featuresToLoad } from '../select/find-features.ts';
import { isEmpty, selectScenarios } from '../select/select-scenarios.ts';
import { UsageError } from '../command-line/usage-error.ts';
import { Watch } from '../watch/watch-app.ts';

/** Without a person to answer it, `Then pause` waits for `resumeTest()` alone. */
function promptingFor({ root, headed, reports }: TestSettings): Prompting | undefined {
  if (!headed && (!process.stdin.isTTY || isCI())) return undefined;
  const screen = screenBeside(reports);
  return {
    screen,
    stops: headed ? ['pause', 'failure'] : ['pause'],
    async open(page) {
      const { Prompt } = await import('../live/prompt.ts');
      await new Prompt(page, { root, headed, screen }).run();
    },
  };
}

export default defineCommand({
  operands: '[PATH[:LINE]...]',
  details: [
    "Builds the app and runs its features in the browsers of the app's testem config.",
    'Exits 0 for a pass, 1 for failures, and 2 for wrong usage or a broken build.',
  ].join('\n'),
  // prettier-ignore
  flags: {
    tags: { type: 'string', value: 'EXPR', description: 'Only scenarios that match, as in "@smoke and not @slow"' },
    name: { type: 'string', value: 'TEXT', description: 'Only scenarios whose title contains the text' },
    failed: { type: 'boolean', description: 'Only what failed in the last run' },
    bail: { type: 'boolean', description: 'Skip the rest after the first failure' },
    retry: { type: 'string', value: 'N', description: 'Try a failed scenario up to N more times' },
    order: { type: 'string', value: 'random[:SEED]', description: 'Shuffle the features, and the scenarios in each' },
    watch: { type: 'boolean', description: 'Stay open, and rerun what changes' },
    headed: { type: 'boolean', description: 'Show the browser, and stop at a failure with a prompt' },
    'no-cache': { type: 'boolean', description: "Use the app's own build, without the build cache" },
    parallel: { type: 'string', value: 'N', description: 'Divide the scenarios among N browsers' },
    shard: { type: 'string', value: 'I/N', description: 'Split the scenarios into N shards and run shard I, for CI' },
    dist: { type: 'string', value: 'DIR', description: 'Use the test build in DIR instead of building' },
    'browser-log': { type: 'boolean', description: "Show the browser's log for all scenarios, not only failed ones" },
    format: FORMAT_FLAG,
    trace: { type: 'string', value: 'WHICH', description: 'Whose pages a trace keeps: failed (the default), all or off' },
  },

  async run(operands, flags) {
    const settings = await settingsFrom(operands, flags);
    const { root, criteria } = settings;
    const features = featuresToLoad(root);
    if (features.length === 0)
      throw new UsageError(
        `There are no features under ${root}/tests. To create one, run: ember generate feature NAME`,
      );
    const selection = selectScenarios(root, features, criteria);
    if (isEmpty(selection))
      throw new UsageError(
        'No scenario matches the selection. Check the paths and filters that you gave.',
      );

    const signal = abortOnSignals();
    const session = new TestSession(settings, signal, promptingFor(settings));
    const watch = settings.watch && new Watch(session, settings, signal);
    const stopListening = watch ? onKeys((key) => watch.press(key)) : undefined;
    try {
      if (!watch) session.buildAgain(selection.cases);
      const status = await (watch ? watch.run() : session.run(selection));
      return signal.aborted ? (signal.reason as number) : status;
    } finally {
      stopListening?.();
      await session.close();
    }
  },
});
