// `ember new`, and the installation of what it lists.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';

const require = createRequire(import.meta.url);
const CLASSIC_BLUEPRINT = dirname(
  require.resolve('@ember-tooling/classic-build-app-blueprint/package.json'),
);

// The blueprint asks for later releases than some registries have.
const VITE_RANGES = { '@embroider/compat': '^4.1.27', '@embroider/config-meta-loader': '^1.0.0' };

const PNPM_SETTINGS = `overrides:
  # ember-tsc does not start with a later one.
  "@volar/typescript": 2.4.31
strictDepBuilds: false
`;

export async function createApp(app, recipe) {
  const { build, typescript, packageManager, dependencies } = recipe;
  fs.rmSync(app.root, { recursive: true, force: true });
  fs.mkdirSync(app.root, { recursive: true });
  await app.must(process.execPath, [
    require.resolve('ember-cli/bin/ember'),
    ...['new', basename(app.root), '--directory', '.', '--package-manager', packageManager],
    ...['--skip-install', '--skip-git', '--no-ember-data', '--no-welcome'],
    ...(build === 'classic' ? ['--blueprint', CLASSIC_BLUEPRINT] : []),
    ...(typescript ? ['--typescript'] : []),
  ]);

  app.editJson('package.json', (manifest) => {
    const wanted = {
      ...manifest.devDependencies,
      ...(build === 'vite' && VITE_RANGES),
      ...dependencies,
    };
    manifest.devDependencies = Object.fromEntries(
      Object.entries(wanted).filter(([, range]) => range !== null),
    );
  });
  if (packageManager === 'pnpm') app.write('pnpm-workspace.yaml', PNPM_SETTINGS);
  await app.must(packageManager, ['install']);
}
