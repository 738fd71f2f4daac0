// What an expression comes to, as far as its source tells. No code of the app is ever run.
import type { ArrowFunctionExpression, Function as FunctionNode, Node } from 'oxc-parser';
import type { Place } from '../place.ts';
import type { Documentation } from '../scripts/doc-comment.ts';
import type { Variables } from './variables.ts';

type Primitive = string | number | boolean | null | undefined;
export type Value = Primitive | RegExp | Value[] | KnownObject | Closure | Model | Unknown;

export type Scope = Variables<Value>;

/** A piece of source, with the variables that it sees. */
export interface Site {
  node: Node;
  scope: Scope;
}

export function placeOfSite({ node, scope }: Site): Place {
  return scope.script.source.placeOf(node);
}

/** A value that only running the code would tell. */
export class Unknown {
  readonly place: Place;
  /** A whole sentence. */
  readonly reason: string;

  constructor(
    at: Site | Place,
    reason = 'This value cannot be determined without running the code.',
  ) {
    this.place = 'node' in at ? placeOfSite(at) : at;
    this.reason = reason;
  }
}

/** A function of the app or of a package. */
export class Closure {
  readonly node: FunctionNode | ArrowFunctionExpression;
  readonly scope: Scope;
  /** Follows its body. Go through `call`, which ends a recursion. */
  readonly enter: (args: Value[], receiver: Value) => Value;

  constructor(node: Closure['node'], scope: Scope, enter: Closure['enter']) {
    this.node = node;
    this.scope = scope;
    this.enter = enter;
  }
}

/** A function whose effect we know without its source, such as `Object.assign`. */
export class Model {
  readonly call: (args: Value[], site: Site) => Value;

  constructor(call: Model['call']) {
    this.call = call;
  }
}

/** One property. Spreading shares it, so it keeps the place where it was written. */
export interface Entry {
  key: string;
  value: Value;
  place: Place;
  documentation?: () => Documentation;
}

/** The same for each call of a factory that makes the entry, and after edits elsewhere in its file. */
export function idOf({ place, key }: Entry): string {
  return `${place.file}\0${key}`;
}

export class KnownObject {
  readonly entries = new Map<string, Entry>();
  /** Why it may have more or other entries than those. */
  readonly gaps = new Set<Unknown>();
  /** The entries that lost their key to a later one. */
  readonly replaced = new Map<Entry, Entry>();

  get(key: string): Value {
    const entry = this.entries.get(key);
    return entry ? entry.value : [...this.gaps][0];
  }

  set(entry: Entry): void {
    const earlier = this.entries.get(entry.key);
    if (earlier && earlier !== entry) this.replaced.set(earlier, entry);
    this.entries.set(entry.key, entry);
  }

  spread(source: Value, site: Site): this {
    if (source instanceof KnownObject) {
      for (const [earlier, later] of source.replaced) this.replaced.set(earlier, later);
      for (const entry of source.entries.values()) this.set(entry);
      for (const gap of source.gaps) this.gaps.add(gap);
    } else if (source && source !== true) {
      this.gaps.add(unknownFrom([source], site));
    }
    return this;
  }
}

/** An object that we model, such as a module of Yadda's. What the model leaves out is unknown. */
export class ModelObject extends KnownObject {
  readonly members: Record<string, Value>;

  constructor(members: Record<string, Value>) {
    super();
    this.members = members;
  }
}

/** The first unknown among the values, since that is the cause, or else a new one. */
export function unknownFrom(values: Value[], site: Site): Unknown {
  return values.find((value) => value instanceof Unknown) ?? new Unknown(site);
}

/** A value as `${}` writes it, where that is known. */
export function textOf(value: Value): string | undefined {
  return value instanceof RegExp || typeof value !== 'object' || value === null
    ? String(value)
    : undefined;
}

/** Whether it is a list whose length is known. */
export function isKnownList(value: Value): value is Value[] {
  return Array.isArray(value) && !changedLists.has(value);
}

/** Lists that code which we cannot follow may have changed. */
export const changedLists = new WeakSet<Value[]>();
