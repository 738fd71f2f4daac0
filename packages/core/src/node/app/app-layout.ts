// Where an app keeps its features and the files that go with them. Paths are from the app's root.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { AppFileRole } from '../../shared/model/app-file-role.ts';

export const FEATURE_EXTENSIONS = ['.feature', '.spec', '.specification'];
export const STEPS_EXTENSION = '.steps';

export const SCRIPT_EXTENSIONS = ['.ts', '.js', '.gts', '.gjs'];

export type AppFilePaths = { [Role in AppFileRole]?: string };

export function isFeature(path: string): boolean {
  return path.startsWith('tests/') && FEATURE_EXTENSIONS.includes(posix.extname(path));
}

export function isTestHelper(path: string): boolean {
  return /^tests\/test-helper\.[jt]s$/.test(path);
}

/** The first script that exists under one of the names, which have no extension. */
export function findScript(appRoot: string, ...names: string[]): string | undefined {
  for (const name of names) {
    const [path, twin] = SCRIPT_EXTENSIONS.map((extension) => name + extension).filter(
      (candidate) => existsSync(join(appRoot, candidate)),
    );
    if (twin)
      throw new Error(
        `Both ${path} and ${twin} exist, and only one can be used. Remove the other.`,
      );
    if (path) return path;
  }
  return undefined;
}

export function findLegacyAnnotations(appRoot: string): string | undefined {
  return findScript(appRoot, 'tests/helpers/yadda-annotations');
}

function ownStepsNames(featurePath: string): string[] {
  const { dir, name } = posix.parse(featurePath);
  const [tests = '', type = '', ...folders] = dir.split('/');
  // ember-cli-yadda cuts the name at its first dot.
  return [name, name.split('.')[0]].map((stem) =>
    posix.join(tests, type, 'steps', ...folders, `${stem}-steps`),
  );
}

export function findAppFiles(appRoot: string, featurePath?: string): AppFilePaths {
  return {
    helpers: findScript(appRoot, 'tests/helpers/index'),
    legacyAnnotations: findLegacyAnnotations(appRoot),
    dictionary: findScript(appRoot, 'tests/yadda/dictionary'),
    labels: findScript(appRoot, 'tests/yadda/labels'),
    annotations: findScript(appRoot, 'tests/yadda/annotations'),
    steps: findScript(
      appRoot,
      ...(featurePath ? ownStepsNames(featurePath) : []),
      'tests/yadda/steps',
    ),
  };
}
