import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findScript } from '../app/app-layout.ts';

export interface Manifest {
  name?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  'ember-yadda'?: Record<string, unknown>;
}

/** What the blueprints need to know of an app. */
export class AppFacts {
  readonly root: string;
  readonly manifest: Manifest;
  readonly typescript: boolean;

  /** @param typescript What `--typescript` or `.ember-cli` says, if anything. */
  constructor(root: string, typescript?: boolean) {
    this.root = root;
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

  get extension(): string {
    return this.typescript ? 'ts' : 'js';
  }

  get hasLegacyAnnotations(): boolean {
    return this.script('tests/helpers/yadda-annotations') !== undefined;
  }
}
