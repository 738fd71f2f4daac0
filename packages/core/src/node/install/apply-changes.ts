import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Change } from './change.ts';
import type { Package } from './companions.ts';

/** The part of ember-cli's blueprint options that we use. */
export interface BlueprintOptions {
  project: { root: string };
  ui: { writeLine(line: string): void; writeWarnLine(line: string): void };
  dryRun?: boolean;
  packageManager?: string;
  typescript?: boolean;
  isTypeScriptProject?: boolean;
}

interface Prettier {
  resolveConfig(file: string, options: object): Promise<object | null>;
  format(text: string, options: object): string | Promise<string>;
}

type InstallTask = new (context: object) => { run(options: object): Promise<void> };

function requireFrom(root: string, specifier: string): unknown {
  return createRequire(join(root, 'package.json'))(specifier);
}

/** In the style of the app's Prettier, unless that would also change lines of the user's. */
async function formatted(root: string, file: string, text: string, old?: string): Promise<string> {
  if (!/\.m?[jt]s$/.test(file)) return text;
  try {
    const prettier = requireFrom(root, 'prettier') as Prettier;
    const config = await prettier.resolveConfig(file, { editorconfig: true });
    const format = async (code: string) => prettier.format(code, { ...config, filepath: file });
    return config && (old === undefined || (await format(old)) === old) ? await format(text) : text;
  } catch {
    // The app has no working Prettier, and so no such style.
    return text;
  }
}

export async function writeFiles(changes: Change[], options: BlueprintOptions): Promise<void> {
  const { project, ui, dryRun } = options;
  for (const { path, contents, replaces = path } of changes.filter((change) => 'path' in change)) {
    const file = join(project.root, path);
    const old = existsSync(file) ? readFileSync(file, 'utf8') : undefined;
    ui.writeLine(`  ${old === undefined ? 'create' : 'update'} ${path}`);
    if (replaces !== path) ui.writeLine(`  remove ${replaces}`);
    if (dryRun) continue;
    if (replaces !== path) rmSync(join(project.root, replaces));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, await formatted(project.root, file, contents, old));
  }
}

export async function addPackages(packages: Package[], options: BlueprintOptions): Promise<void> {
  const { project, ui, dryRun, packageManager } = options;
  for (const { name } of packages) ui.writeLine(`  install ${name}`);
  if (dryRun || packages.length === 0) return;
  // The task behind a blueprint's `addPackagesToProject`, which cannot find it in ember-cli 7.4.
  const Task = requireFrom(project.root, 'ember-cli/lib/tasks/npm-install') as InstallTask;
  await new Task({ ui, project }).run({
    'save-dev': true,
    packageManager,
    packages: packages.map(({ name, target }) => `${name}@${target}`),
  });
}

export function printInstructions(changes: Change[], { ui }: BlueprintOptions): void {
  for (const change of changes) {
    if ('instruction' in change) ui.writeWarnLine(`${change.instruction}\n`);
  }
}
