// Yadda's API without its files and plugins, which keep the root module from loading in a browser.
import YaddaLibrary from 'yadda/lib/Library.js';
import yaddaLocalisation, { type Language } from 'yadda/lib/localisation/index.js';
import YaddaRunner from 'yadda/lib/Yadda.js';
import { customRunFor } from './custom-runs.ts';
import { currentScenario, isScenarioRunning } from '../scenario/current-scenario.ts';
import { heedReturned } from '../../shared/steps/call-step.ts';
import { libraryDictionaries } from '../../shared/legacy/library-parts.ts';
import type { Next, YaddaDictionary } from '../../shared/legacy/yadda-types.ts';

/** Yadda drops what a step returns. A proxy keeps the `length` that it goes by. */
const HEEDING: ProxyHandler<() => unknown> = {
  apply(step, self, args): unknown {
    const scenario = isScenarioRunning() && currentScenario();
    const returned: unknown = Reflect.apply(step, self, args);
    if (!scenario) return returned;
    heedReturned(returned, scenario);
    const promise = returned as PromiseLike<unknown> | null | undefined;
    return typeof promise?.then === 'function'
      ? Promise.resolve(promise).then((value) => heedReturned(value, scenario))
      : returned;
  },
};

export function Library(dictionary?: YaddaDictionary): object {
  const library = new YaddaLibrary(dictionary);
  const define = library.define.bind(library);
  library.define = (signatures, step, ...rest) =>
    define(signatures, typeof step === 'function' ? new Proxy(step, HEEDING) : step, ...rest);
  libraryDictionaries.set(library, dictionary);
  return library;
}

function notingDictionaries(language: Language): Language {
  language.library = (dictionary) => language.localise_library(Library(dictionary));
  return language;
}

const { Language: YaddaLanguage, ...languages } = yaddaLocalisation;
Object.values(languages).forEach(notingDictionaries);

export const localisation = Object.assign(yaddaLocalisation, {
  Language: function (name: string, vocabulary: object): Language {
    return notingDictionaries(new YaddaLanguage(name, vocabulary));
  },
});

/** Yadda's, except that it hands the scenario of a custom `runScenario` back to our runner. */
export function Yadda(given: unknown, context?: object): YaddaRunner {
  const libraries: unknown[] = [given ?? []].flat();
  const runner = new YaddaRunner(given, context);
  const [requires, interpret] = [runner.requires.bind(runner), runner.yadda.bind(runner)];

  runner.requires = (more) => {
    libraries.push(...[more].flat());
    return requires(more);
  };
  runner.yadda = runner.run = (...args) => {
    const [steps, scenarioContext, next] = args as [string | string[], object?, Next?];
    const run = customRunFor([steps, ...libraries]);
    if (!next || !run) return interpret(...args);
    run({ texts: [steps].flat(), libraries, context, scenarioContext }).then(() => next(), next);
    return undefined;
  };
  return runner;
}
