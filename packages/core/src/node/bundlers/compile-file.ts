// From a file in an app to its module. Both builds come through here.
import { posix } from 'node:path';
import { fixtureFilesOf, generateFixtureFiles } from '../generate/fixture-files.ts';
import { generateStepsModule } from '../generate/generate-steps-module.ts';
import { generateTestModule } from '../generate/generate-test-module.ts';
import { literal } from '../syntax/literal.ts';
import { ModuleWriter, type GeneratedModule } from '../generate/module-writer.ts';
import type { Options } from '../../shared/model/options.ts';
import { readFeature, type Reading } from '../read/read-feature.ts';
import { templatesIn, toFeature } from '../read/to-feature.ts';
import { findAppFiles, STEPS_EXTENSION } from '../app/app-layout.ts';
import { hasDependency } from '../app/has-dependency.ts';
import { isCI } from '../app/is-ci.ts';
import { isForeign } from './find-features.ts';

export interface AppBuild {
  root: string;
  options: Options;
  /** How the module at `from` imports the script at `to`. By default, by its relative path. */
  specifierOf?(this: void, from: string, to: string): string;
}

export function relativeSpecifier(from: string, to: string): string {
  return posix.relative(posix.dirname(from), to).replace(/^(?!\.\.\/)/, './');
}

/**
 * Each build has its own way with the `templates` that the file renders.
 * @param path From the app's root, with forward slashes.
 */
export function compileFile(
  source: Uint8Array | string,
  path: string,
  app: AppBuild,
): GeneratedModule & { templates: string[] } {
  const reading = readFeature(source, path, app.options);
  const { code, map } = moduleOf(reading, app);
  // Most features name neither a template nor a file.
  if (!/render|attach|upload|\w\.\w/i.test(reading.text)) return { code, map, templates: [] };
  const feature = toFeature(reading);
  const files = generateFixtureFiles(fixtureFilesOf(feature, app.root));
  return { code: code + files, map, templates: templatesIn(feature) };
}

function moduleOf(reading: Reading, app: AppBuild): GeneratedModule {
  const { root, options, specifierOf = relativeSpecifier } = app;
  const path = reading.uri;
  if (path.endsWith(STEPS_EXTENSION)) return generateStepsModule(reading);
  if (isForeign(reading)) return new ModuleWriter(path, '').finish();

  const files = Object.entries(findAppFiles(root, path)).flatMap(([role, file]) =>
    file ? [[role, { path: file, specifier: specifierOf(path, file) }] as const] : [],
  );
  const ci = isCI();
  return generateTestModule(reading, { files: Object.fromEntries(files), options, ci });
}

/**
 * Code for the test helper. It makes labels mean the same to the DOM helpers in tests that are not
 * features, and hands the app's mock of `window` to the steps.
 * @param specifier That of the app's labels file, if it has one.
 */
export function testHelperCode(specifier: string | undefined, { root, options }: AppBuild): string {
  const { realistic, plurals } = options;
  const runtime = "import * as emberYaddaRuntime from '@ember-yadda/core/-private/runtime';";
  const lines = [
    ...(specifier
      ? [
          `import * as emberYaddaLabels from ${literal(specifier)};`,
          'emberYaddaRuntime.useAppLabels(emberYaddaLabels.default);',
        ]
      : []),
    ...(realistic ? ['emberYaddaRuntime.useRealisticLabels();'] : []),
    ...(plurals === 'singular' ? ['emberYaddaRuntime.useSingularLabels();'] : []),
    ...(hasDependency(root, 'ember-window-mock')
      ? [
          "import emberYaddaWindow from 'ember-window-mock';",
          'emberYaddaRuntime.useWindowMock(emberYaddaWindow);',
        ]
      : []),
  ];
  return lines.length > 0 ? [runtime, ...lines, ''].join(' ') : '';
}
