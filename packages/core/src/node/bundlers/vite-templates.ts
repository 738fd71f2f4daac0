// Vite runs no Babel on a feature, and one bad template would stop its build. So we run the app's.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { globSync } from 'tinyglobby';
import { namesInTemplate, plainName } from '../../shared/explain/place-in-template.ts';
import { messageOf } from '../../shared/text/describe-value.ts';
import { generateTemplates, type Template } from '../generate/generate-templates.ts';
import { relativeSpecifier } from './compile-file.ts';

interface Babel {
  transformAsync(code: string, options: object): Promise<{ code: string } | null>;
}

export interface TemplateBuild {
  root: string;
  /** Of the feature, from the root. */
  path: string;
  canImport(specifier: string): Promise<boolean>;
}

/** What Embroider makes of a name in a template. */
const RESOLVED_NAME = /(?<=from ["'])@embroider\/virtual\/(\w+)\/([^"']+)/g;

async function compile(templates: Template[], build: TemplateBuild): Promise<string> {
  const { root, path } = build;
  const entry = createRequire(join(root, 'package.json')).resolve('@babel/core');
  const babel = (await import(pathToFileURL(entry).href)) as Babel;
  const [source, filename] = [generateTemplates(templates), `${join(root, path)}.js`];
  const options = { filename, cwd: root, highlightCode: false };
  const result = await babel.transformAsync(source, options).catch((cause: unknown) => {
    // The frame would show generated code.
    const [message = ''] = messageOf(cause)
      .replaceAll(`${filename}: `, '')
      .split(/\n[> ]+\d+ \|/);
    throw new Error(message.replaceAll(filename, 'the template').trim(), { cause });
  });
  const code = result?.code ?? source;
  for (const [specifier, kind, name] of code.matchAll(RESOLVED_NAME)) {
    if (await build.canImport(specifier)) continue;
    const what = kind === 'ambiguous' ? 'component or helper' : kind!.slice(0, -1);
    const hint = what.endsWith('helper') ? ` For a variable, write this.${name}.` : '';
    throw new Error(`The app has no ${what} "${name}".${hint}`);
  }
  return code;
}

/** The tests of a v2 addon have no resolver that knows its files. Gives their paths by their names. */
function invokablesOfAddon(root: string): [name: string, path: string][] {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8').trimStart()) as {
    'ember-addon'?: { version?: number; type?: string };
  };
  if (manifest['ember-addon']?.version !== 2 || manifest['ember-addon'].type === 'app') return [];
  const pattern = 'src/{components,helpers,modifiers}/**/*.{js,ts,gjs,gts}';
  return globSync(pattern, { cwd: root, ignore: '**/*.d.ts' }).map((path) => [
    path.replace(/^src\/(\w+)s\/(.*?)(?:\/index)?\.\w+$/, '$1:$2'),
    path,
  ]);
}

export async function compileTemplates(texts: string[], build: TemplateBuild): Promise<string> {
  if (texts.length === 0) return '';
  const invokables = invokablesOfAddon(build.root);
  const templates = texts.map((text): Template => {
    const names = new Set(namesInTemplate(text));
    const used = invokables.filter(([name]) => names.has(plainName(name.replace(/^\w+:/, ''))));
    const imports = used.map(
      ([name, path]) => [name, relativeSpecifier(build.path, path)] as const,
    );
    return { text, imports: Object.fromEntries(imports) };
  });
  return compile(templates, build).catch(async () => {
    for (const template of templates)
      await compile([template], build).catch((error) => (template.problem = messageOf(error)));
    return compile(templates, build);
  });
}
