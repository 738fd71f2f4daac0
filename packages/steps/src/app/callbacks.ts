// Functions that remember how they were called.
import type { ScenarioContext } from '@ember-yadda/core';
import { quote } from '@ember-yadda/core/step-kit';
import { isEqual } from '../checks/check.ts';
import { read } from '../data/variables.ts';

const callsByCallback = new WeakMap<object, unknown[][]>();

/** As JSON would have it, and as it was at the time of the call. */
function snapshotOf(value: unknown): unknown {
  if (value instanceof Event) return value;
  try {
    return typeof value === 'object' ? JSON.parse(JSON.stringify(value)) : value;
  } catch {
    return value;
  }
}

/** Without a verb or a message, it is a promise that never resolves. */
export function outcomeOf(verb?: string, value?: unknown, message?: string): () => unknown {
  if (verb === 'returns') return () => value;
  if (verb) return () => Promise.resolve(value);
  return () => (message === undefined ? new Promise(() => {}) : Promise.reject(new Error(message)));
}

export function createCallback(outcome?: () => unknown): (...args: unknown[]) => unknown {
  const calls: unknown[][] = [];
  const callback = (...args: unknown[]): unknown => {
    calls.push(args.map(snapshotOf));
    return outcome?.();
  };
  callsByCallback.set(callback, calls);
  return callback;
}

/** The arguments of each call, without the events that `{{on}}` adds. */
export function callsOf(scenario: ScenarioContext, name: string): unknown[][] {
  const calls = callsByCallback.get(read(scenario, name) as object);
  if (calls) return calls.map((args) => args.filter((one) => !(one instanceof Event)));
  throw new Error(
    `Variable ${name} is not a callback. Create one with: Given a callback named ${name}`,
  );
}

/** The JSON is the first argument, or the list of all. */
export function isCallWith(args: unknown[], json: unknown): boolean {
  return isEqual(args[0], json) || isEqual(args, json);
}

export const describeCall = (args: unknown[]): string =>
  `(${args.map((one) => quote(one)).join(', ')})`;
