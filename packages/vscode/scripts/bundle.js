// Writes all that the extension loads into dist/.
import { globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';
import { grammar } from './grammar.js';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');

rmSync(dist, { recursive: true, force: true });
const { output } = await build({
  input: join(root, 'src/extension.ts'),
  external: ['vscode'],
  platform: 'node',
  treeshake: { moduleSideEffects: (id) => !/[\\/]core[\\/]dist[\\/]/.test(id) },
  output: { file: join(dist, 'extension.cjs'), format: 'cjs' },
});
writeFileSync(join(dist, 'grammar.json'), JSON.stringify(grammar));

const libraries = output[0].moduleIds.flatMap(
  (id) => /^(.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+))/.exec(id)?.[1] ?? [],
);
const licences = [...new Set(libraries)].flatMap((folder) =>
  globSync(join(folder, '[Ll][Ii][Cc]*')).map(
    (file) => `${folder.replace(/.*node_modules./, '')}\n\n${readFileSync(file, 'utf8')}`,
  ),
);
writeFileSync(join(dist, 'libraries.txt'), licences.join('\n\n'));
