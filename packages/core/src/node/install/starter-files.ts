// The optional files that a first installation writes.
import { indent } from '../../shared/text/layout.ts';
import type { AppFacts } from './app-facts.ts';
import type { Change } from './change.ts';
import { mockSetUpFor, type MockSetUp } from './mock-set-up.ts';
import { ANNOTATIONS } from './set-up-references.ts';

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

const withoutStyle = (code: string): string => code.replace(/[\s'";]/g, '');

function withMock({ imports, call }: MockSetUp): string {
  return `${imports.join('\n')}

${ANNOTATIONS_COMMENT}
export default {
  '*'(hooks) {
    ${call}
  },
};
`;
}

export function annotationsFile(app: AppFacts): Change[] {
  // A legacy suite's own file decides its set-up.
  if (app.hasLegacyAnnotations) return [];
  const existing = app.script(ANNOTATIONS);
  const path = existing ?? `${ANNOTATIONS}.${app.extension}`;
  const example = 'locale(hooks, value) { hooks.beforeEach(() => setLocale(value)); },';
  const starter = emptyModule(app, ANNOTATIONS_COMMENT, example, 'Annotations');
  const empty = existing ? [] : [{ path, contents: starter }];
  const isUntouched = !existing || withoutStyle(app.read(existing)) === withoutStyle(starter);
  const mock = mockSetUpFor(app);
  if (!mock) return empty;
  // Always JavaScript, as what it imports may have no types.
  if (mock.isComplete && isUntouched)
    return [{ path: `${ANNOTATIONS}.js`, contents: withMock(mock), replaces: existing }];
  return [
    ...empty,
    { instruction: `${mock.need} in ${path}:\n${indent(withMock(mock).trimEnd())}` },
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
    ...(app.typescript && !app.exists(declaration.path) ? [declaration] : []),
  ];
}
