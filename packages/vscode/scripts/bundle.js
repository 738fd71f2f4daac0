// Writes all that the extension loads into dist/.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle } from '../../../scripts/bundle/bundle.ts';
import { noticesFor } from '../../../scripts/bundle/notices.ts';
import { grammar } from './grammar.js';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');

rmSync(dist, { recursive: true, force: true });
const modules = await bundle({
  input: join(root, 'src/extension.ts'),
  external: ['vscode'],
  platform: 'node',
  treeshake: { moduleSideEffects: (id) => !/[\\/]core[\\/]dist[\\/]/.test(id) },
  output: { file: join(dist, 'extension.cjs'), format: 'cjs' },
});
writeFileSync(join(dist, 'grammar.json'), JSON.stringify(grammar));
// The grammar is made of Gherkin's keywords.
const gherkin = fileURLToPath(import.meta.resolve('@cucumber/gherkin'));
writeFileSync(join(dist, 'NOTICES.txt'), noticesFor([...modules, gherkin]));
