import { parseArgs } from 'node:util';
import { COMMANDS } from './command-table.ts';
import type { Command } from '../command-line/command.ts';
import { commandHelp, HELP_FLAG, overallHelp } from './help.ts';
import { print } from '../command-line/print.ts';
import { UsageError } from '../command-line/usage-error.ts';
import { refuseOtherCore, version } from '../command-line/version.ts';

// Loaded only once something has gone wrong, to keep `--help` and `--version` quick.
const loadReader = () => import('@ember-yadda/core/-private/reader');

/** Runs the command that the arguments name, and returns the exit status. */
export async function runCli(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    const isExpected =
      error instanceof UsageError || error instanceof (await loadReader()).OptionsError;
    console.error(isExpected ? `ember-yadda: ${error.message}` : error);
    return 2;
  }
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new UsageError(`Name a command.\n\n${overallHelp()}`);
  if (name === '--help' || name === '-h') return show(overallHelp());
  if (name === '--version' || name === '-v') return show(version());

  refuseOtherCore();
  const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!entry) {
    const problem = await unknown('command', name, Object.keys(COMMANDS));
    throw new UsageError(`${problem}\n\n${overallHelp()}`);
  }
  const { default: command } = await entry.load();
  const { positionals, values } = await readArguments(name, command, args);
  const { help, ...flags } = values;
  if (help) return show(commandHelp(name, entry.summary, command));
  return command.run(positionals, flags);
}

async function readArguments(name: string, command: Command, args: string[]) {
  const options = { ...command.flags, help: HELP_FLAG };
  try {
    return parseArgs({ args, options, allowPositionals: command.operands !== undefined });
  } catch (error) {
    const { message } = error as Error;
    const flag = /^Unknown option '(.*?)'/.exec(message)?.[1];
    const known = Object.keys(options).map((option) => `--${option}`);
    const problem = flag ? await unknown('option', flag, known) : message;
    throw new UsageError(`${problem}\nRun \`ember-yadda ${name} --help\` for the usage.`);
  }
}

async function unknown(what: string, written: string, known: string[]): Promise<string> {
  const { nearest } = await loadReader();
  return `Unknown ${what} "${written}". The nearest is "${nearest(written, known)[0]}".`;
}

async function show(text: string): Promise<number> {
  await print(text);
  return 0;
}
