// Turns a feature into a test module.
import type { Feature } from '../../shared/model/feature.ts';
import { DEFAULT_OPTIONS, type Options } from '../../shared/model/options.ts';
import type { Reading } from '../read/read-feature.ts';
import { toFeature } from '../read/to-feature.ts';
import type { AppFileRole } from '../../shared/model/app-file-role.ts';
import { legacyPreamble } from '../legacy/legacy-preamble.ts';
import { literal } from '../syntax/literal.ts';
import { ModuleWriter, type GeneratedModule } from './module-writer.ts';

export interface ImportedFile {
  /** From the app's root, for messages. */
  path: string;
  /** What the generated module imports it by. */
  specifier: string;
}

export interface GenerateSettings {
  files?: { [Role in AppFileRole]?: ImportedFile };
  options?: Partial<Options>;
  /** Makes `@only` an error. */
  ci?: boolean;
}

/** An object literal without its closing brace, so that one more property can follow. */
const opened = (value: object): string => literal(value).slice(0, -1);

function writeFeature(
  writer: ModuleWriter,
  { scenarios, ...feature }: Feature,
  isLegacy: boolean,
): void {
  writer.write(`defineFeature(app, ${opened(feature)}, scenarios: [`, feature.line);
  for (const { steps, ...scenario } of scenarios) {
    writer.write(`  ${opened(scenario)}, steps: [`, scenario.line);
    // `via` gives each step a stack frame, and a place for a breakpoint, on its line in the feature.
    for (const step of steps)
      writer.write(`    ${opened(step)}, via: (run) => run() },`, step.line);
    writer.write('  ] },', scenario.line);
  }
  writer.write(isLegacy ? '] }, defineLegacyFeature);' : '] });', feature.line);
}

/**
 * The test module for a feature. One that has errors becomes a failing test that shows them.
 *
 * @example
 * const { code, map } = generateTestModule(readFeature(source, 'tests/acceptance/posts.feature'), {
 *   files: { steps: { path: 'tests/yadda/steps.js', specifier: '../yadda/steps.js' } },
 * });
 */
export function generateTestModule(
  reading: Reading,
  settings: GenerateSettings = {},
): GeneratedModule {
  const options = { ...DEFAULT_OPTIONS, ...settings.options };
  const entry = literal(`@ember-yadda/core/-private/${options.framework}`);
  const writer = new ModuleWriter(reading.uri, reading.text);

  if (reading.errors.length > 0) {
    const messages = reading.errors.map(({ message }) => message);
    writer.write(`import { defineUnreadableFeature } from ${entry};`);
    writer.write(
      `defineUnreadableFeature(${literal(reading.uri)}, ${literal(messages)});`,
      reading.errors[0]?.line,
    );
    return writer.finish();
  }

  const files = Object.entries(settings.files ?? {}).filter(([, file]) => file);
  writer.write(`import { defineFeature } from ${entry};`);
  for (const [role, { specifier }] of files)
    writer.write(`import * as ${role} from ${literal(specifier)};`);
  const imported = files.map(
    ([role, { path }]) => `${role}: { path: ${literal(path)}, exports: ${role} }`,
  );
  writer.write(
    `const app = ${opened({ options, ci: settings.ci ?? false })}, files: { ${imported.join(', ')} } };`,
  );
  const isLegacy = settings.files?.legacyAnnotations !== undefined;
  for (const line of legacyPreamble(options, isLegacy)) writer.write(line);
  writeFeature(writer, toFeature(reading), isLegacy);
  return writer.finish();
}
