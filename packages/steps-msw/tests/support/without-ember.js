// Loaded ahead of the tests, so that the built steps load without Ember.
// Waiting for the app and the service worker are left to product-tests/quick/msw.test.mjs.
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';

const moduleOf = (source) => ({
  url: `data:text/javascript,${encodeURIComponent(source)}`,
  shortCircuit: true,
});

/** Each name that the importer takes is a function that does nothing. */
function emberModule(specifier, importer) {
  const source = readFileSync(new URL(importer), 'utf8');
  const names = [...source.matchAll(/import \{([^}]*)\} from '(.+?)'/g)]
    .filter(([, , from]) => from === specifier)
    .flatMap(([, list]) => list.replace(/ as \w+/g, '').match(/\w+/g));
  return moduleOf(names.map((name) => `export const ${name} = () => {};`).join(''));
}

registerHooks({
  resolve(specifier, context, nextResolve) {
    if (specifier.startsWith('@ember/')) return emberModule(specifier, context.parentURL);
    const found = nextResolve(specifier, context);
    // Core's test runner imports its source, and the steps must get the same copy.
    const url = found.url.replace(/\/core\/src\/(.*)\.ts$/, '/core/dist/$1.js');
    return url === found.url ? found : nextResolve(url, context);
  },
});
