import type { Node } from 'oxc-parser';
import type { Script } from '../scripts/parse-script.ts';

type Evaluate<Value> = (node: Node, scope: Variables<Value>) => Value;

/** The variables of a module, function or block. */
export class Variables<Value> {
  readonly script: Script;
  readonly #evaluate: Evaluate<Value>;
  readonly #parent: Variables<Value> | undefined;
  /** Functions, so that an import is followed only once it is needed. */
  readonly #variables = new Map<string, () => Value>();

  constructor(script: Script, evaluate: Evaluate<Value>, parent?: Variables<Value>) {
    this.script = script;
    this.#evaluate = evaluate;
    this.#parent = parent;
  }

  /** Expressions and statements contain each other. Going through the scope keeps their files from importing each other. */
  evaluate(node: Node): Value {
    return this.#evaluate(node, this);
  }

  child(): Variables<Value> {
    return new Variables(this.script, this.#evaluate, this);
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
