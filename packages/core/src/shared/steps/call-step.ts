// Calls the function of a step or a hook, and explains the mistakes that are common in one.
import type { ScenarioContext } from '../model/scenario-context.ts';
import { isArrowFunction } from './function-source.ts';

type UserFunction = (this: ScenarioContext, ...args: never[]) => unknown;

/** Another attempt cannot mend it. */
export class PendingError extends Error {}

export const NO_PAGE =
  'A unit test has no page. Move the feature out of tests/unit, or give it @setupRenderingTest or @setupApplicationTest.';

const WHY_ABSENT = {
  element: NO_PAGE,
  server: 'Set Mirage up for this scenario, in tests/yadda/annotations.js.',
  assert:
    'Only QUnit provides it. Under Mocha, throw an error, or use an assertion library such as chai.',
  owner:
    'No app is set up here. A before or after hook never has one, so use beforeEach or afterEach.',
};

// A bundler rewrites the `this` of a module.
const LOST_THIS = /\b_?this\d*\b|\(void 0\)|\bundefined\./;

function hintFor(userFunction: UserFunction, context: ScenarioContext): string | undefined {
  const source = String(userFunction);
  if (isArrowFunction(source))
    return LOST_THIS.test(source)
      ? 'An arrow function has no `this`. Write a method, or use currentScenario() from @ember-yadda/core.'
      : undefined;
  const absent = Object.entries(WHY_ABSENT).find(
    ([name]) => source.includes(`this.${name}`) && Reflect.get(context, name) === undefined,
  );
  return absent && `There is no this.${absent[0]}. ${absent[1]}`;
}

/** What a step or a hook returns counts as it does in cucumber-js. */
export function heedReturned(returned: unknown, context: ScenarioContext): void {
  if (returned === 'skipped') context.skip('returned "skipped"');
  if (returned === 'pending')
    throw new PendingError(
      'The function returned "pending", which means that it is not written yet. Finish it, or give the scenario @pending.',
    );
}

export async function callStep(
  userFunction: UserFunction,
  context: ScenarioContext,
  args: unknown[],
): Promise<void> {
  let returned: unknown;
  try {
    returned = await Reflect.apply(userFunction, context, args);
  } catch (error) {
    const isOfUndefined = error instanceof TypeError && /undefined|void 0/.test(error.message);
    const hint = isOfUndefined && hintFor(userFunction, context);
    if (hint) Reflect.set(error, 'message', `${error.message}\n\n${hint}`);
    throw error;
  }
  heedReturned(returned, context);
}
