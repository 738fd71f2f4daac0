import { COMMANDS } from './command-table.ts';
import type { Command, Flag } from '../command-line/command.ts';

export const HELP_FLAG: Flag = { type: 'boolean', short: 'h', description: 'Show this help' };

export function overallHelp(): string {
  const commands = Object.entries(COMMANDS).map(([name, { summary }]): Row => [name, summary]);
  const version: Flag = { type: 'boolean', short: 'v', description: 'Show the version' };
  return [
    'Usage: ember-yadda COMMAND [options]',
    section('Commands', commands),
    flagSection({ help: HELP_FLAG, version }),
    'Run `ember-yadda COMMAND --help` for the options of a command.',
  ].join('\n\n');
}

export function commandHelp(name: string, summary: string, command: Command): string {
  return [
    `Usage: ember-yadda ${name} [options] ${command.operands ?? ''}`.trimEnd(),
    `${summary}.`,
    ...(command.details ? [command.details] : []),
    flagSection({ ...command.flags, help: HELP_FLAG }),
  ].join('\n\n');
}

type Row = [term: string, meaning: string];

function flagSection(flags: Record<string, Flag>): string {
  const rows = Object.entries(flags).map(([name, { type, short, value, description }]): Row => {
    const names = `${short ? `-${short},` : '   '} --${name}`;
    return [type === 'string' ? `${names} ${value ?? 'VALUE'}` : names, description];
  });
  return section('Options', rows);
}

function section(heading: string, rows: Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  const lines = rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`);
  return [`${heading}:`, ...lines].join('\n');
}
