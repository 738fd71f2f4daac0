import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { appFolder } from '../../support/app-folder.mjs';
import { parseTap } from '../../support/tap.mjs';
import { chromeCommandFolder } from './chrome-command.mjs';
import { digest, smokeFolder, workspace } from './folders.mjs';
import { createApp } from './new-app.mjs';
import { packedPackages } from './tarballs.mjs';

const CORE = '@ember-yadda/core';
const STAMP = '.git/smoke-stamp';
const YARN = join(import.meta.dirname, '../../node_modules/yarn-1/bin');
const QUIET_NPM = {
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};
const GIT_AUTHOR = {
  GIT_CONFIG_PARAMETERS: "'user.name=smoke-tests' 'user.email=' 'commit.gpgSign=false'",
};

export function appAt(root, { build, packageManager, core }) {
  const commands = [join(root, 'node_modules', '.bin'), chromeCommandFolder(), YARN];
  const app = {
    ...appFolder(root, commands, { ...QUIET_NPM, ...GIT_AUTHOR }),
    exists: (path) => fs.existsSync(join(root, path)),

    /** Lays a folder, given as a URL, over the app. */
    copy: (fixture) => fs.cpSync(fixture, root, { recursive: true }),

    editJson(path, edit) {
      const value = JSON.parse(app.read(path));
      edit(value);
      app.write(path, `${JSON.stringify(value, null, 2)}\n`);
    },

    /** Runs a command that has to succeed, and gives its output. */
    async must(command, args, env) {
      const { status, output } = await app.run(command, args, env);
      assert.equal(status, 0, `${command} ${args.join(' ')} failed in ${root}:\n${output}`);
      return output;
    },

    emberInstall: () => app.must('ember', ['install', `${CORE}@${core ?? packedPackages()[CORE]}`]),

    /** Runs the app's own test script. */
    async test(...flags) {
      const script = ['vite', 'addon'].includes(build)
        ? ['test']
        : ['test:ember', '--', '--test-port=0'];
      const args = script.filter((word) => word !== '--' || packageManager === 'npm');
      const { status, output } = await app.run(packageManager, ['run', ...args, ...flags]);
      return { status, output, results: parseTap(output) };
    },

    /** Undoes every change to the app's files since it was installed. */
    async reset() {
      await app.must('git', ['reset', '--hard']);
      await app.must('git', ['clean', '-d', '--force']);
    },
  };
  return app;
}

export function commit(cwd, message) {
  execFileSync('git', ['add', '--all'], { cwd });
  execFileSync('git', ['commit', '--no-verify', '--allow-empty', '-m', message], {
    cwd,
    env: { ...process.env, ...GIT_AUTHOR },
  });
}

/** Makes a repository of the workspace's files as they are now, committed or not. */
export function snapshotInto(repository) {
  const isSource = (path) => !/(?:^|\/)(?:node_modules|dist|tmp|\.git)$|\.tsbuildinfo$/.test(path);
  fs.rmSync(repository, { recursive: true, force: true });
  fs.cpSync(workspace, repository, {
    recursive: true,
    filter: (path) => isSource(path.slice(workspace.length)),
  });
  execFileSync('git', ['init', '--quiet', '--initial-branch=main'], { cwd: repository });
  commit(repository, 'The workspace');
}

/**
 * A real app in `smokeFolder`, as `ember install` left it. One that is there already is reused, with
 * all changes undone.
 *
 * @param recipe.build `vite` (current Ember), `classic` (Ember 6.12), or `addon`.
 * @param recipe.source A folder, as a URL, that is the app, in place of a new one.
 * @param recipe.workspace A folder of packages, as a URL, that form a pnpm workspace with the app.
 * @param recipe.dependencies Ranges by name; `null` removes one.
 * @param recipe.core Where to install core from, in place of its tarball.
 * @param recipe.fixture A folder, as a URL, that is laid over the app before `ember install`.
 * @param recipe.prepare Called with the app, between the fixture and `ember install`.
 */
export async function smokeApp(name, { fixture, prepare, ...given }) {
  const recipe = { build: 'vite', packageManager: 'pnpm', ...given };
  const app = appAt(join(smokeFolder, name), recipe);
  const stamp = digest(JSON.stringify([recipe, textsIn(recipe.source), textsIn(recipe.workspace)]));

  if (app.exists(STAMP) && app.read(STAMP) === stamp) {
    await app.reset();
    if (app.read(`${STAMP}-inputs`) === inputsOf(fixture, prepare)) return app;
    await app.must('git', ['reset', '--hard', 'new']);
  } else {
    await createApp(app, recipe);
    await app.must('git', ['init']);
    commit(app.root, 'ember new');
    await app.must('git', ['tag', 'new']);
    app.write(STAMP, stamp);
  }

  app.write(`${STAMP}-inputs`, '');
  if (fixture) app.copy(fixture);
  await prepare?.(app);
  commit(app.root, 'Before ember install');
  await app.emberInstall();
  commit(app.root, 'ember install');
  app.write(`${STAMP}-inputs`, inputsOf(fixture, prepare));
  return app;
}

/** Changes when `ember install` has to be done again. */
function inputsOf(fixture, prepare) {
  return digest(JSON.stringify([packedPackages(), String(prepare), textsIn(fixture)]));
}

function textsIn(fixture) {
  const entries = fixture ? fs.readdirSync(fixture, { recursive: true, withFileTypes: true }) : [];
  const files = entries.filter((entry) => entry.isFile());
  return files.map(({ parentPath, name }) => [name, fs.readFileSync(join(parentPath, name))]);
}
