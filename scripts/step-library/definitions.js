// All the built step packages, composed and compiled in Node. They can be matched here, not run.
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { readFeature, toFeature } from '../../packages/core/dist/node/-private/reader.js';
import { Matcher } from '../../packages/core/dist/shared/match/matcher.js';
import { PACKAGES, readDocumentation } from './documentation.js';

// Ember and its addons load only inside an app, so each gets a stand-in with the imported names.
registerHooks({
  resolve(specifier, context, nextResolve) {
    if (!/^(?:@ember\/|ember-)/.test(specifier)) return nextResolve(specifier, context);
    const importer = readFileSync(new URL(context.parentURL), 'utf8');
    const names = [...importer.matchAll(/import \{([^}]*)\} from '(.+?)'/g)]
      .filter(([, , from]) => from === specifier)
      .flatMap(([, list]) => list.replace(/ as \w+/g, '').match(/\w+/g));
    const source = [...new Set(names)].map((name) => `export const ${name} = () => {};`).join('');
    return { url: `data:text/javascript,${source}`, shortCircuit: true };
  },
});

const entries = [
  ...PACKAGES.map((name) => `${name}/dist/index.js`),
  'steps/dist/axe.js',
  'steps/dist/simple-auth.js',
  'steps-power-select/dist/power-calendar.js',
];
// Its steps are those of the Mirage package, so it is not composed with the others.
const MSW = 'steps-msw/dist/index.js';
const modules = await Promise.all(entries.map((entry) => import(`../../packages/${entry}`)));

/** The entries that export step hashes, by their path under packages/. */
export const stepModules = new Map([
  ...entries.map((entry, at) => [entry, modules[at]]),
  [MSW, await import(`../../packages/${MSW}`)],
]);

export const readyMade = Object.assign({}, ...modules.map((module) => module.default));
export const matcher = new Matcher(readyMade);

export const documented = PACKAGES.flatMap((name) => readDocumentation(name).steps);

export function scenariosIn(source, path) {
  return toFeature(readFeature(source, path)).scenarios;
}

/** Reads one step with its block, as written in a feature. */
export function readStep(text) {
  return scenariosIn(`Feature:\nScenario:\n${text}`, 'example.feature')[0].steps[0];
}
