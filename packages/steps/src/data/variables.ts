// Reads a place such as `response` or `response at body.posts[0]`.
import type { ScenarioContext } from '@ember-yadda/core';
import { quote } from '@ember-yadda/core/step-kit';
import { parsePath, valueAt } from './path.ts';

/** The value, if any. A path into a variable that is not set is an error. */
export function lookUp({ variables }: ScenarioContext, place: string): unknown {
  const [name = '', path] = place.split(' at ');
  if (path === undefined) return variables.get(name);
  if (!variables.has(name)) throw notSet(variables, name);
  return valueAt(variables.get(name), parsePath(path));
}

/** The value, which has to be there. */
export function read(scenario: ScenarioContext, place: string): unknown {
  const value = lookUp(scenario, place);
  if (value !== undefined) return value;
  const [name = '', path] = place.split(' at ');
  if (path === undefined) throw notSet(scenario.variables, name);
  throw new Error(
    `Variable ${name} has nothing at ${path}. It is ${quote(scenario.variables.get(name))}.`,
  );
}

function notSet(variables: Map<string, unknown>, name: string): Error {
  const known = [...variables.keys()].join(', ') || 'none';
  return new Error(`Variable ${name} is not set. The variables: ${known}.`);
}
