// The code that hands a file's templates to the app's own template compiler.
import { literal } from '../syntax/literal.ts';

export interface Template {
  text: string;
  /** If set, it is left out, so that it fails its scenario and not the build. */
  problem?: string;
  /** Specifiers by names such as `component:user-card`. */
  imports?: Record<string, string>;
}

export function generateTemplates(templates: Template[]): string {
  if (templates.length === 0) return '';
  const specifiers = [...new Set(templates.flatMap(({ imports = {} }) => Object.values(imports)))];
  const entryOf = ({ text, problem, imports = {} }: Template): string => {
    if (problem !== undefined) return literal({ problem });
    const registrations = Object.entries(imports).map(
      ([name, specifier]) => `${literal(name)}: emberYaddaImport${specifiers.indexOf(specifier)}`,
    );
    const factory = `precompileTemplate(${literal(text)}, { strictMode: false })`;
    return `{ factory: ${factory}, root: emberYaddaRoot, registrations: { ${registrations.join(', ')} } }`;
  };
  return [
    "import { precompileTemplate } from '@ember/template-compilation';",
    "import { templates as emberYaddaTemplates } from '@ember-yadda/core/-private/runtime';",
    ...specifiers.map(
      (specifier, at) => `import emberYaddaImport${at} from ${literal(specifier)};`,
    ),
    "const emberYaddaRoot = precompileTemplate('<this.emberYaddaRoot />', { strictMode: false });",
    ...templates.map((one) => `emberYaddaTemplates.set(${literal(one.text)}, ${entryOf(one)});`),
    '',
  ].join('\n');
}
