import type { Command } from '../command-line/command.ts';

interface Entry {
  summary: string;
  /** Called only for the command in hand, which keeps start-up quick. */
  load(): Promise<{ default: Command }>;
}

// prettier-ignore
export const COMMANDS: Record<string, Entry> = {
  check: { summary: 'Find undefined steps and other mistakes, without a build', load: () => import('../commands/check.ts') },
  steps: { summary: 'List or search the available steps', load: () => import('../commands/steps.ts') },
  lsp: { summary: 'Start the language server, for editors', load: () => import('../commands/lsp.ts') },
  test: { summary: 'Run features in the browser', load: () => import('../commands/test.ts') },
  try: { summary: 'Try steps on a live page, and record a scenario', load: () => import('../commands/try.ts') },
  report: { summary: 'Merge saved runs into reports', load: () => import('../commands/report.ts') },
  parse: { summary: 'Print feature files as Cucumber Messages', load: () => import('../commands/parse.ts') },
};
