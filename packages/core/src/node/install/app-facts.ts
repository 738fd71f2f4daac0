import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { findScript } from '../app/app-layout.ts';
import { findInstalled, type InstalledPackage, type Manifest } from './installed-packages.ts';

/** What the blueprints need to know of an app. */
export class AppFacts {
  readonly root: string;
  readonly manifest: Manifest;
  readonly typescript: boolean;
  #installed: InstalledPackage[] | undefined;

  /** @param typescript What `--typescript` or `.ember-cli` says, if anything. */
  constructor(root: string, typescript?: boolean) {
    this.root = realpathSync(root);
    this.manifest = JSON.parse(this.read('package.json').trimStart()) as Manifest;
    this.typescript = typescript ?? this.exists('tests/test-helper.ts');
  }

  read(path: string): string {
    return readFileSync(join(this.root, path), 'utf8');
  }

  exists(path: string): boolean {
    return existsSync(join(this.root, path));
  }

  script(name: string): string | undefined {
    return findScript(this.root, name);
  }

  rangeOf(name: string): string | undefined {
    return this.manifest.devDependencies?.[name] ?? this.manifest.dependencies?.[name];
  }

  /** Whether it depends on any of the packages. */
  has(...names: string[]): boolean {
    return names.some((name) => this.rangeOf(name) !== undefined);
  }

  /** Whether it has any of the packages, itself or through an addon or a workspace package. */
  uses(...names: string[]): boolean {
    return this.has(...names) || this.installed.some(({ name }) => names.includes(name));
  }

  get installed(): InstalledPackage[] {
    return (this.#installed ??= findInstalled(this.root, this.manifest));
  }

  get extension(): string {
    return this.typescript ? 'ts' : 'js';
  }

  get hasLegacyAnnotations(): boolean {
    return this.script('tests/helpers/yadda-annotations') !== undefined;
  }
}
