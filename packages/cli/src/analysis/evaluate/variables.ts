import type { Script } from '../scripts/parse-script.ts';

/** The variables of a module, function or block. */
export class Variables<Value> {
  readonly script: Script;
  readonly #parent: Variables<Value> | undefined;
  /** Functions, so that an import is followed only once it is needed. */
  readonly #variables = new Map<string, () => Value>();

  constructor(script: Script, parent?: Variables<Value>) {
    this.script = script;
    this.#parent = parent;
  }

  child(): Variables<Value> {
    return new Variables(this.script, this);
  }

  declare(name: string, read: () => Value): void {
    this.#variables.set(name, read);
  }

  find(name: string): (() => Value) | undefined {
    return this.#variables.get(name) ?? this.#parent?.find(name);
  }

  assign(name: string, value: Value): void {
    if (this.#variables.has(name)) this.declare(name, () => value);
    else this.#parent?.assign(name, value);
  }
}
