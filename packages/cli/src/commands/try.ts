import { indent, paragraphs } from '@ember-yadda/core/-private/events';
import { defineCommand } from '../command-line/command.ts';
import { abortOnSignals } from '../command-line/signals.ts';
import { UsageError } from '../command-line/usage-error.ts';
import type { StoppedPage } from '../drive/stopped-pages.ts';
import { TestSession } from '../drive/test-session.ts';
import { settingsFrom } from '../drive/test-settings.ts';
import { Screen } from '../formats/screen.ts';
import { asPlainText } from '../formats/terminal-text.ts';
import { Prompt } from '../live/prompt.ts';
import { startingPoint } from '../live/starting-point.ts';
import type { Results } from '../messages/results.ts';

/** What has gone wrong around the prompt, which it has not shown itself. */
function problemsIn({ problems, scenarios }: Results, page?: StoppedPage): string[] {
  if (page?.ended.reason === 'lost') return [];
  const messages = scenarios.flatMap((one) => one.messages);
  return [
    ...problems.map(({ message }) => message),
    ...messages.filter((message) => message !== page?.stop.failure?.message),
  ];
}

export default defineCommand({
  operands: '[PATH[:LINE]]',
  details: [
    'Builds the app, runs the scenario up to that line, and gives a prompt for steps. Without a line it runs',
    "the feature's Background. With its input piped, it reads one step or command per line, and exits 1 if one fails.",
    'Exits 2 for wrong usage or a broken build.',
  ].join('\n'),
  // prettier-ignore
  flags: {
    headed: { type: 'boolean', description: 'Show the browser, which :record needs' },
    json: { type: 'boolean', description: 'Answer each step or command with one line of JSON' },
    'no-cache': { type: 'boolean', description: "Use the app's own build, without the build cache" },
    dist: { type: 'string', value: 'DIR', description: 'Use the test build in DIR instead of building' },
  },

  async run(operands, { json, ...flags }) {
    if (operands.length > 1)
      throw new UsageError(
        'Name only one feature, with at most one line number, as in tests/acceptance/orders.feature:12.',
      );
    const settings = await settingsFrom(operands, flags);
    const { root, headed, criteria } = settings;
    const signal = abortOnSignals();
    const start = startingPoint(root, criteria.targets[0]);
    const screen = new Screen(json ? process.stderr : process.stdout);
    let [page, prompt] = [] as [StoppedPage?, Prompt?];
    const session = new TestSession(settings, signal, {
      screen,
      stops: ['end'],
      open: (stopped) =>
        (prompt = new Prompt((page = stopped), { root, headed, screen, json })).run(),
    });
    try {
      const results = await session.runUnreported(start.case, { onBuilt: start.cleanUp });
      if (signal.aborted) return signal.reason as number;
      const problems = problemsIn(results, page);
      if (problems.length > 0) screen.line(`\n${indent(asPlainText(paragraphs(...problems)))}`);
      for (const warning of results.warnings)
        screen.line(screen.paint('yellow', `\nWarning: ${asPlainText(warning)}`));
      if (!prompt) return 2;
      return !prompt.isTerminal && (prompt.hasFailed || problems.length > 0) ? 1 : 0;
    } finally {
      start.cleanUp();
      await session.close();
    }
  },
});
