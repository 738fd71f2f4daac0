// The classic build compiles a feature's templates with the app's other scripts, and one bad template
// would stop it. So each is tried first.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { messageOf } from '../../shared/text/describe-value.ts';
import { generateTemplates } from '../generate/generate-templates.ts';

interface Compiler {
  precompile(text: string, options: object): string;
}

function compilerOf(root: string): Compiler {
  const require = createRequire(join(root, 'package.json'));
  try {
    return require('ember-source/dist/ember-template-compiler.js') as Compiler;
  } catch {
    // From Ember 7.
    return require('ember-source/ember-template-compiler/index.js') as Compiler;
  }
}

export function checkedTemplates(texts: string[], root: string): string {
  return generateTemplates(
    texts.map((text) => {
      try {
        compilerOf(root).precompile(text, { moduleName: 'the template' });
        return { text };
      } catch (error) {
        return { text, problem: messageOf(error) };
      }
    }),
  );
}
