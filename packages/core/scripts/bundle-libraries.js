// Run after tsc. src/browser/libraries.ts says why.
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';

const root = join(import.meta.dirname, '..');
const BUNDLED = ['@testing-library/user-event', 'ivya', 'tabbable'];
const PLAYWRIGHT =
  'ivya is derived from Playwright, Copyright (c) Microsoft Corporation, which is licensed under the\n' +
  'Apache License, Version 2.0: http://www.apache.org/licenses/LICENSE-2.0';

// All that user-event takes from @testing-library/dom is two hooks for React's sake.
const DOM_STAND_IN = `const call = (work) => work();
export const getConfig = () => ({ eventWrapper: call, asyncWrapper: call });`;

const standIn = {
  name: 'testing-library-dom',
  resolveId: (id) => (id === '@testing-library/dom' ? '\0dom' : null),
  load: (id) => (id === '\0dom' ? DOM_STAND_IN : null),
};

// This one read of ivya's options would keep its whole selector engine in the bundle.
const withoutEngine = {
  name: 'ivya-without-engine',
  transform: (code) => code.replace('Ivya.options.browser !== "webkit"', 'true'),
};

await build({
  input: join(root, 'src/browser/libraries.ts'),
  plugins: [standIn, withoutEngine],
  transform: { target: 'es2021' },
  treeshake: { manualPureFunctions: ['_defineProperty'] },
  experimental: { attachDebugInfo: 'none' },
  output: {
    file: join(root, 'dist/browser/libraries.js'),
    banner: `// Parts of ${BUNDLED.join(', ')}. Their licences are in libraries.txt.`,
  },
});

const licences = BUNDLED.map((name) => {
  const folder = join(root, 'node_modules', name);
  const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const [file] = globSync('LICEN[CS]E*', { cwd: folder });
  return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8')}`;
});
writeFileSync(join(root, 'dist/browser/libraries.txt'), [...licences, PLAYWRIGHT].join('\n\n'));
