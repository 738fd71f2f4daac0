// What a module under commands/ exports by default.

export interface Flag {
  type: 'string' | 'boolean';
  short?: string;
  multiple?: boolean;
  /** For the help: what a string flag's value is called, such as `EXPR`. */
  value?: string;
  description: string;
}

type Flags = Record<string, Flag>;
type Value<F extends Flag> = F['type'] extends 'boolean' ? boolean : string;
type Values<Declared extends Flags> = {
  [Name in keyof Declared]?: Declared[Name]['multiple'] extends true
    ? Value<Declared[Name]>[]
    : Value<Declared[Name]>;
};

export interface Command<Declared extends Flags = Flags> {
  /** For the help: the arguments after the flags, such as `FILE...`. Without it, none are taken. */
  operands?: string;
  /** For the help: what the summary leaves unsaid. */
  details?: string;
  flags?: Declared;
  /** Returns the exit status: 0 for success, 1 for failures. Throws a `UsageError` for 2. */
  run(operands: string[], flags: Values<Declared>): number | Promise<number>;
}

/** Types the parameters of `run` from the flags. */
export function defineCommand<const Declared extends Flags>(command: Command<Declared>): Command {
  return command;
}
