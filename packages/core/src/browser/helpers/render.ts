// Renders a template whose `this` is the scenario's variables.
import { capabilities, setComponentManager, setComponentTemplate } from '@ember/component';
import { notifyPropertyChange } from '@ember/object';
import { getContext, getTestMetadata, render, type TestContext } from '@ember/test-helpers';
import { templates } from '../../shared/steps/templates.ts';
import { currentPage } from '../page/current-page.ts';
import { currentScenario } from '../scenario/current-scenario.ts';

interface Registry {
  hasRegistration(name: string): boolean;
  register(name: string, value: object): void;
}

const NOT_COMPILED = [
  'This template was not compiled. The build compiles the template of each "I render" in a feature or a',
  '.steps file, as it is written there. For a value, set a variable and write this.name, not ${name}.',
].join('\n');

const BUILT_IN =
  'array concat debugger else false has-block hash input null outlet textarea this true undefined unique-id yield';

/** Where Ember looks names up at run time, it renders nothing for `{{name}}` and does not say so. */
function refuseUnknownNames(text: string, owner: Registry): void {
  const code = text.replace(/\{\{!--[^]*?--\}\}|<!--[^]*?-->|\\\{\{/g, '');
  const known = [BUILT_IN, ...(code.match(/(?<=\bas\s+\|)[^|]*/g) ?? [])].join(' ').split(/\s+/);
  const unknown = code
    .match(/(?<=\{\{~?\s*)[a-z][\w-]*(?=\s*~?\}\})/g)
    ?.find(
      (name) =>
        !known.includes(name) &&
        !['helper', 'component'].some((kind) => owner.hasRegistration(`${kind}:${name}`)),
    );
  if (unknown)
    throw new Error(
      `The app has no component or helper "${unknown}". For a variable, write this.${unknown}.`,
    );
}

const views = new WeakMap<object, object>();

/** Reads and writes the variables, and has Ember render again when one is set. */
function viewOf(variables: Map<string, unknown>): object {
  if (views.has(variables)) return views.get(variables)!;
  const view = new Proxy(
    {},
    {
      get: (target, name) =>
        variables.has(name as string)
          ? variables.get(name as string)
          : (Reflect.get(target, name) as unknown),
      set: (_target, name, value) => Boolean(variables.set(name as string, value)),
    },
  );
  const set = variables.set.bind(variables);
  variables.set = (name, value) => {
    set(name, value);
    notifyPropertyChange(view, name);
    return variables;
  };
  views.set(variables, view);
  return view;
}

function componentOf(factory: object, self: object): object {
  const manager = {
    capabilities: capabilities('3.13'),
    createComponent: () => self,
    getContext: () => self,
  };
  return setComponentTemplate(
    factory,
    setComponentManager(() => manager, {}),
  );
}

/**
 * Renders the block of an `I render:` step, and waits for the app. The template's `this.name` is the
 * variable of that name.
 */
export async function renderTemplate(text: string): Promise<void> {
  const context = getContext() as TestContext | undefined;
  if (!context || !getTestMetadata(context).isRendering)
    throw new Error(
      'Only a rendering test can render. Move the feature to tests/integration, or give it @setupRenderingTest.',
    );
  const { factory, root, problem = NOT_COMPILED, registrations = {} } = templates.get(text) ?? {};
  if (!factory || !root) throw new Error(problem);
  const owner = context.owner as unknown as Registry;
  for (const [name, value] of Object.entries(registrations))
    if (!owner.hasRegistration(name)) owner.register(name, value);
  refuseUnknownNames(text, owner);

  const { variables, log } = currentScenario();
  const unset = [...new Set(text.match(/(?<=\bthis\.)\w+/g))].filter(
    (name) => !variables.has(name),
  );
  if (unset.length > 0)
    log(`the template reads variables that are not set yet: ${unset.join(', ')}`);
  Object.assign(context, { emberYaddaRoot: componentOf(factory, viewOf(variables)) });
  notifyPropertyChange(context, 'emberYaddaRoot');
  await currentPage().act(() => render(root));
}
