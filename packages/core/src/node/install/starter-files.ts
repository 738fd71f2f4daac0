// The optional files that a first installation writes.
import type { AppFacts } from './app-facts.ts';
import type { Change } from './change.ts';
import { callsSetupMirage, MIRAGE_PACKAGES, setupMirageSpecifier } from './mirage-set-up.ts';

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

function withMirage(specifier: string, parameters = 'hooks'): string {
  return `import { setupMirage } from '${specifier}';

${ANNOTATIONS_COMMENT}
export default {
  '*'(hooks) {
    setupMirage(${parameters});
  },
};
`;
}

function annotations(app: AppFacts): Change[] {
  // A legacy suite's own file decides its set-up.
  if (app.hasLegacyAnnotations) return [];
  const existing = app.script(ANNOTATIONS);
  const path = existing ?? `${ANNOTATIONS}.${app.extension}`;
  const example = 'locale(hooks, value) { hooks.beforeEach(() => setLocale(value)); },';
  const empty = existing
    ? []
    : [{ path, contents: emptyModule(app, ANNOTATIONS_COMMENT, example, 'Annotations') }];
  const hasServer = [ANNOTATIONS, 'tests/helpers/index'].some((name) =>
    callsSetupMirage(app, name),
  );
  if (hasServer || !app.has(...MIRAGE_PACKAGES)) return empty;

  const specifier = setupMirageSpecifier(app, path);
  // Always JavaScript, as that setupMirage may have no types.
  if (specifier && !existing)
    return [{ path: `${ANNOTATIONS}.js`, contents: withMirage(specifier) }];
  const code = specifier
    ? withMirage(specifier)
    : withMirage(
        'ember-mirage/test-support',
        'hooks, { createServer: yourFunctionThatStartsMirage }',
      );
  const indented = code.trimEnd().replace(/^(?=.)/gm, '  ');
  return [
    ...empty,
    { instruction: `The Mirage steps need a server. Start one in ${path}:\n${indented}` },
  ];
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
      '// Names that stand for CSS selectors.',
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
