// `ember new`, and the installation of what it lists.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const folderOf = (name) => dirname(require.resolve(`${name}/package.json`));

// The blueprint asks for later releases than some registries have.
const VITE_RANGES = { '@embroider/compat': '^4.1.27', '@embroider/config-meta-loader': '^1.0.0' };

const PNPM_SETTINGS = `overrides:
  # ember-tsc does not start with a later one.
  "@volar/typescript": 2.4.31
strictDepBuilds: false
`;

const WORKSPACE_SETTINGS = `packages: [packages/*]
ignoreWorkspaceRootCheck: true
`;

const BLUEPRINTS = {
  vite: ['new'],
  classic: ['new', '--blueprint', folderOf('@ember-tooling/classic-build-app-blueprint')],
  addon: ['addon', '--blueprint', folderOf('@ember/addon-blueprint')],
};

export async function createApp(app, recipe) {
  const { build, source, workspace, typescript, packageManager, dependencies } = recipe;
  fs.rmSync(app.root, { recursive: true, force: true });
  fs.mkdirSync(app.root, { recursive: true });
  const [command, ...flags] = BLUEPRINTS[build];
  if (source) app.copy(source);
  else
    await app.must(process.execPath, [
      require.resolve('ember-cli/bin/ember'),
      ...[command, basename(app.root), '--directory', '.', '--package-manager', packageManager],
      ...['--skip-install', '--skip-git', '--no-ember-data', '--no-welcome', ...flags],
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
  if (workspace) fs.cpSync(workspace, join(app.root, 'packages'), { recursive: true });
  if (packageManager === 'pnpm')
    app.write('pnpm-workspace.yaml', PNPM_SETTINGS + (workspace ? WORKSPACE_SETTINGS : ''));
  await app.must(packageManager, ['install']);
}
