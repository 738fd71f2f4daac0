// Follows imports and exports.
import { join } from 'node:path';
import type { ImportDeclaration, Node, StringLiteral } from 'oxc-parser';
import { isWithin } from '../../storage/files.ts';
import { remember } from '../../storage/remember.ts';
import type { AppSources } from '../app-sources.ts';
import { SCRIPT_FILE } from '../scripts/parse-script.ts';
import type { ImportResolver } from '../scripts/resolve-import.ts';
import { nameOf } from '../scripts/syntax-tree.ts';
import { evaluate } from './expressions.ts';
import { memberOf } from './language.ts';
import { Variables } from './variables.ts';
import { declare, execute, hoist } from './statements.ts';
import { KnownObject, placeOfSite, Unknown, type Site, type Value, type Scope } from './values.ts';

interface ScriptModule {
  exports: Map<string, () => Value>;
  /** Those of `export * from`. */
  stars: (() => Module)[];
}

/** A script, or else the value that stands for all its exports. */
type Module = ScriptModule | KnownObject | Unknown;

export interface ModuleModels {
  /** The exports of a module that is known by its name, and not read. */
  named(specifier: string): KnownObject | undefined;
  /** The exports of a file that is not a script. */
  ofFile(file: string): KnownObject | undefined;
}

export class Modules {
  readonly #sources: AppSources;
  readonly #resolver: ImportResolver;
  readonly #models: ModuleModels;
  readonly #loaded = new Map<string, Module>();
  readonly #imports = new Map<string, Set<string>>();
  /** Ends a cycle of re-exports. */
  readonly #asked: [Module, string][] = [];

  constructor(sources: AppSources, resolver: ImportResolver, models: ModuleModels) {
    this.#sources = sources;
    this.#resolver = resolver;
    this.#models = models;
  }

  /** Those that have been read so far. */
  files(): string[] {
    return [...this.#loaded.keys()];
  }

  /** A file and all that it imports, at any depth, as far as they have been read. */
  filesBehind(file: string): Set<string> {
    const files = new Set([file]);
    for (const importer of files)
      for (const imported of this.#imports.get(importer) ?? []) files.add(imported);
    return files;
  }

  /** The default export of a script, and a site in it to blame for what is unknown. */
  defaultExportOf(file: string): { value: Value; site: Site } {
    const script = this.#sources.script(file);
    const node = script.program.body.find(({ type }) => type === 'ExportDefaultDeclaration');
    const site = { node: node ?? script.program, scope: new Variables(script, evaluate) };
    return { value: this.#read(this.#load(file), 'default', site), site };
  }

  #read(module: Module, name: string, site: Site): Value {
    if (!('exports' in module)) return name === '*' ? module : memberOf(module, name, site);
    if (name === '*') return this.#namespaceOf(module, site);
    const missing = (): Unknown => new Unknown(site, `No export named "${name}" was found.`);
    if (this.#asked.some(([other, wanted]) => other === module && wanted === name))
      return missing();
    this.#asked.push([module, name]);
    try {
      const read = module.exports.get(name);
      if (read) return read();
      const found =
        name === 'default' ? [] : module.stars.map((star) => this.#read(star(), name, site));
      return found.find((value) => !(value instanceof Unknown)) ?? missing();
    } finally {
      this.#asked.pop();
    }
  }

  #namespaceOf(module: ScriptModule, site: Site): KnownObject {
    const namespace = new KnownObject();
    if (module.stars.length > 0) namespace.gaps.add(new Unknown(site));
    for (const key of module.exports.keys())
      namespace.set({ key, value: this.#read(module, key, site), place: placeOfSite(site) });
    return namespace;
  }

  /** Packages are read only when needed. The app's tests at once, as they may change each other's values. */
  #import(source: StringLiteral, scope: Scope): () => Module {
    const model = this.#models.named(source.value);
    if (model) return () => model;
    const importer = scope.script.source.file;
    const file = this.#resolver.resolve(source.value, importer);
    if (file) remember(this.#imports, importer, () => new Set()).add(file);
    const unread = new Unknown(
      { node: source, scope },
      `"${source.value}" ${file ? 'is not a script' : 'was not found'}.`,
    );
    const load = (): Module => (file && this.#loadAny(file)) || unread;
    if (file && isWithin(join(this.#sources.root, 'tests'), file)) load();
    return load;
  }

  #loadAny(file: string): Module | undefined {
    if (SCRIPT_FILE.test(file)) return this.#load(file);
    const module = this.#loaded.get(file) ?? this.#models.ofFile(file);
    if (module) this.#loaded.set(file, module);
    return module;
  }

  #load(file: string): Module {
    const known = this.#loaded.get(file);
    if (known) return known;
    const script = this.#sources.script(file);
    const { problem, program } = script;
    const module: Module = problem
      ? new Unknown(problem.place, `This file cannot be parsed: ${problem.message}.`)
      : { exports: new Map(), stars: [] };
    this.#loaded.set(file, module);
    if (module instanceof Unknown) return module;

    const scope = new Variables(script, evaluate);
    hoist(program.body, scope);
    for (const node of program.body)
      if (node.type === 'ImportDeclaration') this.#declareImports(node, scope);
    for (const node of program.body) this.#execute(node, scope, module);
    return module;
  }

  #declareImports({ source, specifiers, importKind }: ImportDeclaration, scope: Scope): void {
    if (importKind === 'type') return;
    const load = this.#import(source, scope);
    for (const node of specifiers) {
      const whole = node.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      const name = node.type === 'ImportSpecifier' ? nameOf(node.imported)! : whole;
      scope.declare(node.local.name, () => this.#read(load(), name, { node, scope }));
    }
  }

  #execute(node: Node, scope: Scope, { exports, stars }: ScriptModule): void {
    const site = { node, scope };
    if ('exportKind' in node && node.exportKind === 'type') return;
    if (node.type === 'ExportAllDeclaration') {
      const load = this.#import(node.source, scope);
      if (node.exported) exports.set(nameOf(node.exported)!, () => this.#read(load(), '*', site));
      else stars.push(load);
    } else if (node.type === 'ExportDefaultDeclaration') {
      const value = evaluate(node.declaration, scope);
      exports.set('default', () => value);
    } else if (node.type === 'ExportNamedDeclaration') {
      const load = node.source && this.#import(node.source, scope);
      for (const name of node.declaration ? declare(node.declaration, scope) : [])
        exports.set(name, () => scope.find(name)?.());
      for (const { local, exported } of node.specifiers) {
        exports.set(nameOf(exported)!, () =>
          load ? this.#read(load(), nameOf(local)!, site) : evaluate(local, scope),
        );
      }
    } else if (node.type !== 'ImportDeclaration') {
      execute(node, scope);
    }
  }
}
