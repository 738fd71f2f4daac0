// How an app builds and runs its tests, and with which copies of the tools.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { UsageError } from '../command-line/usage-error.ts';

interface Manifest {
  version: string;
  bin?: Record<string, string>;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export interface AppTools {
  root: string;
  /** None on the classic build. */
  viteMode?: string;
  packageOf(this: void, name: string): { folder: string; version: string };
  /** Node's arguments for a test build into a folder. */
  buildArguments(this: void, folder: string): string[];
  buildEnv: NodeJS.ProcessEnv;
  testem: string;
  /** Testem's, where the app's test script names one. */
  configFile?: string;
  /** Where the app's tests run through `ember test`, whose addons may extend testem's server. */
  emberCli?: string;
}

const manifestOf = (folder: string): Manifest =>
  JSON.parse(new TextDecoder().decode(readFileSync(join(folder, 'package.json')))) as Manifest;

function findPackage(name: string, from: string): string | undefined {
  const folder = createRequire(join(from, 'package.json'))
    .resolve.paths(name)
    ?.map((modules) => join(modules, name))
    .find((candidate) => existsSync(join(candidate, 'package.json')));
  return folder && realpathSync(folder);
}

function configFileIn(script: string, root: string): string | undefined {
  const flag =
    /\b(?:testem\b[^&|;]*? (?:--file|-f)|ember\b[^&|;]*? (?:--config-file|-c))[ =]+(?:"([^"]+)"|'([^']+)'|([^\s&|;]+))/;
  const file = flag.exec(script)?.slice(1).find(Boolean);
  if (file === undefined || existsSync(resolve(root, file))) return file;
  throw new UsageError(
    `The app's test script names the testem config ${file}, which does not exist.`,
  );
}

export function toolsOf(root: string): AppTools {
  const need = (name: string, folder = findPackage(name, root)): string => {
    if (folder) return folder;
    throw new UsageError(`${name} is not installed in ${root}. Install the app's dependencies.`);
  };
  const bin = (name: string, command: string): string =>
    join(need(name), manifestOf(need(name)).bin![command]!);

  const { scripts = {}, dependencies, devDependencies } = manifestOf(root);
  const script = scripts['test:ember'] ?? scripts['test'] ?? '';
  const emberCli = findPackage('ember-cli', root);
  const isOwn = (name: string): boolean => name in { ...dependencies, ...devDependencies };
  const viaEmberCli = emberCli && !isOwn('testem') ? findPackage('testem', emberCli) : undefined;
  const testem = need('testem', viaEmberCli);

  const shared = {
    root,
    testem,
    configFile: configFileIn(script, root),
    packageOf: (name: string) => ({ folder: need(name), version: manifestOf(need(name)).version }),
  };
  if (!isOwn('@embroider/vite')) {
    const build = [bin('ember-cli', 'ember'), 'build', '--environment', 'test', '--output-path'];
    const buildEnv = { EMBER_CLI_TEST_COMMAND: 'true' };
    return { ...shared, emberCli, buildEnv, buildArguments: (folder) => [...build, folder] };
  }
  const mode = /\bvite build\b[^&|;]*? --mode[ =]([\w-]+)/.exec(script)?.[1] ?? 'development';
  const nodeEnv = /\bNODE_ENV=(\w+)/.exec(script)?.[1];
  const build = [bin('vite', 'vite'), 'build', '--mode', mode, '--logLevel', 'warn'];
  return {
    ...shared,
    viteMode: mode,
    emberCli: /\bember (?:test|exam)\b/.test(script) ? emberCli : undefined,
    buildEnv: nodeEnv ? { NODE_ENV: nodeEnv } : {},
    buildArguments: (folder) => [...build, '--sourcemap', '--emptyOutDir', '--outDir', folder],
  };
}
