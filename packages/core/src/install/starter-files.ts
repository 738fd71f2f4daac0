// The optional files that a first installation writes.
import { isNamed } from '../syntax/script.ts';
import type { AppFacts } from './app-facts.ts';
import type { Change } from './change.ts';
import { tryParse } from './source-edit.ts';

const ANNOTATIONS = 'tests/yadda/annotations';
const ANNOTATIONS_COMMENT =
  "// Set-up by annotation. A key is a name, a tag expression, or '*' for all.";

const STEPS_DECLARATION = `// Steps written in Gherkin import as a step hash.
declare module '*.steps' {
  import type { StepHash } from '@ember-yadda/core';

  const steps: StepHash;
  export default steps;
}
`;

function emptyModule(app: AppFacts, comment: string, example: string, type?: string): string {
  const isTyped = app.typescript && type;
  const header = isTyped ? `import type { ${type} } from '@ember-yadda/core';\n\n` : '';
  return `${header}${comment}\nexport default {\n  // ${example}\n}${isTyped ? ` satisfies ${type}` : ''};\n`;
}

function helpersStartMirage(app: AppFacts): boolean {
  const path = app.script('tests/helpers/index');
  const calls = (path && tryParse(app.read(path))?.all('CallExpression')) || [];
  return calls.some(({ callee }) => isNamed(callee, 'setupMirage'));
}

function mirageAnnotations(imports: string, call: string): string {
  return `${imports}\n\n${ANNOTATIONS_COMMENT}\nexport default {\n  '*'(hooks) {\n    ${call};\n  },\n};\n`;
}

function annotations(app: AppFacts): Change[] {
  // A legacy suite's own file decides its set-up.
  if (app.hasLegacyAnnotations) return [];
  const existing = app.script(ANNOTATIONS);
  const needsServer =
    app.has('ember-cli-mirage', 'ember-mirage', 'miragejs') &&
    !helpersStartMirage(app) &&
    !(existing && /mirage/i.test(app.read(existing)));

  const isAutomatic = app.has('ember-cli-mirage');
  const withMirage = isAutomatic
    ? mirageAnnotations(
        "import { setupMirage } from 'ember-cli-mirage/test-support';",
        'setupMirage(hooks)',
      )
    : mirageAnnotations(
        "import { setupMirage } from 'ember-mirage/test-support';",
        'setupMirage(hooks, { createServer: /* the function that starts your server */ })',
      );
  // Always JavaScript, as ember-cli-mirage has no types.
  if (needsServer && isAutomatic && !existing) {
    return [{ path: `${ANNOTATIONS}.js`, contents: withMirage }];
  }

  const path = existing ?? `${ANNOTATIONS}.${app.extension}`;
  const example = 'locale(hooks, value) { hooks.beforeEach(() => setLocale(value)); },';
  const contents = emptyModule(app, ANNOTATIONS_COMMENT, example, 'Annotations');
  const instruction = `The Mirage steps need a server. Start yours in ${path}${app.has('ember-cli-mirage', 'ember-mirage') ? '' : ', for instance with ember-mirage'}:\n${withMirage.replace(/^(?=.)/gm, '  ').trimEnd()}`;
  return [...(existing ? [] : [{ path, contents }]), ...(needsServer ? [{ instruction }] : [])];
}

export function starterFiles(app: AppFacts): Change[] {
  const scripts = {
    'tests/yadda/dictionary': emptyModule(
      app,
      '// Terms for your own steps: `colour` here is `$colour` in a pattern.',
      'colour: /(red|green|blue)/,',
      'Dictionary',
    ),
    'tests/yadda/labels': emptyModule(
      app,
      '// Labels for elements that have no data-test-* attribute.',
      "'Primary-Button': '.btn-primary',",
    ),
  };
  const declaration = { path: 'types/ember-yadda.d.ts', contents: STEPS_DECLARATION };
  return [
    ...Object.entries(scripts)
      .filter(([name]) => !app.script(name))
      .map(([name, contents]) => ({ path: `${name}.${app.extension}`, contents })),
    ...annotations(app),
    ...(app.typescript && !app.exists(declaration.path) ? [declaration] : []),
  ];
}
