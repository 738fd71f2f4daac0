import type { Command } from './command.ts';

interface Entry {
  summary: string;
  /** Called only for the command in hand, which keeps start-up quick. */
  load(): Promise<{ default: Command }>;
}

// prettier-ignore
export const COMMANDS: Record<string, Entry> = {
  parse: { summary: 'Print feature files as Cucumber Messages', load: () => import('./commands/parse.ts') },
};
