import type { Reading } from '../read/read-feature.ts';
import { literal } from '../syntax/literal.ts';
import { ModuleWriter, type GeneratedModule } from './module-writer.ts';
import { definitionsIn } from './steps-file.ts';

/** The module for a `.steps` file. Its default export is a step hash. */
export function generateStepsModule(reading: Reading): GeneratedModule {
  const writer = new ModuleWriter(reading.uri, reading.text);
  writer.write("import { gherkinSteps } from '@ember-yadda/core/-private/runtime';");
  writer.write('export default gherkinSteps([');
  for (const { key, line, body } of definitionsIn(reading))
    writer.write(`  ${literal([key, body])},`, line);
  writer.write(']);');
  return writer.finish();
}
