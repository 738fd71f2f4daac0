// The Mirage and MSW steps need a server in every scenario.
import { globSync } from 'tinyglobby';
import { relativeSpecifier } from '../bundlers/compile-file.ts';
import { isNamed } from '../syntax/script.ts';
import type { AppFacts } from './app-facts.ts';
import { tryParse } from './source-edit.ts';

export const MIRAGE_PACKAGES = ['ember-cli-mirage', 'ember-mirage', 'miragejs'];

export interface MockSetUp {
  /** What is missing without it. */
  need: string;
  imports: string[];
  /** A statement that has `hooks`. */
  call: string;
  /** If not, it is an example for the user to adapt. */
  isComplete: boolean;
}

/** The two packages have the same phrases, so an app can compose only one. */
export const usesMsw = (app: AppFacts): boolean => app.has('msw') && !app.has(...MIRAGE_PACKAGES);

function isCalledIn(app: AppFacts, script: string, names: string[]): boolean {
  const path = app.script(script);
  const calls = (path && tryParse(app.read(path))?.all('CallExpression')) || [];
  return calls.some(({ callee }) => names.some((name) => isNamed(callee, name)));
}

/** The one script that fits all the patterns, if just one does, and how the file at `from` imports it. */
function onlyScript(
  app: AppFacts,
  from: string,
  folders: string[],
  ...patterns: RegExp[]
): { code: string; specifier: string } | undefined {
  // On the classic build a path cannot lead from the tests to any other folder.
  const reachable = folders.filter(
    (one) => app.has('@embroider/vite') || ['app', 'tests'].includes(one),
  );
  const [path, another] = globSync(
    reachable.map((one) => `${one}/**/*.{js,ts}`),
    { cwd: app.root, ignore: ['**/node_modules/**'] },
  ).filter((one) => patterns.every((pattern) => pattern.test(app.read(one))));
  if (!path || another) return undefined;
  const specifier = path.startsWith('app/')
    ? path.replace('app', () => app.manifest.name ?? 'app')
    : relativeSpecifier(from, path);
  return { code: app.read(path), specifier: specifier.replace(/\.\w+$/, '') };
}

const EVERYWHERE = ['app', 'mirage', 'mocks', 'msw', 'src', 'tests'];

const exporting = (name: string): RegExp =>
  new RegExp(`^export (?:function|const|let) ${name}\\b`, 'm');

/** The import of the app's own function that starts Mirage, and a call of it for tests. */
function mirageStarter(app: AppFacts, from: string): [line: string, call: string] | undefined {
  const { code, specifier } =
    onlyScript(app, from, EVERYWHERE, /from ['"]miragejs['"]/, /\bcreateServer\(|new Server\(/) ??
    {};
  const starter = /^export (?:(default) )?(?:(?:async )?function\b|const) ?(\w*)[^(\n]*\((\w*)/gm;
  const start = code?.search(/\bcreateServer\(|new Server\(/) ?? 0;
  const [, isDefault, own, parameter = ''] =
    [...(code?.matchAll(starter) ?? [])].findLast(({ index }) => index < start) ?? [];
  if (own === undefined) return undefined;
  const name = isDefault ? 'makeServer' : own;
  const argument = /^env/.test(parameter) ? "'test'" : "{ environment: 'test' }";
  return [
    `import ${isDefault ? name : `{ ${name} }`} from '${specifier}';`,
    `${name}(${argument})`,
  ];
}

function mirageSetUp(app: AppFacts, script: string, path: string): MockSetUp | undefined {
  if ([script, 'tests/helpers/index'].some((one) => isCalledIn(app, one, ['setupMirage'])))
    return undefined;
  const need = 'The Mirage steps need a server. Start one';
  const ready =
    onlyScript(app, path, ['tests'], exporting('setupMirage'))?.specifier ??
    (app.has('ember-cli-mirage') ? 'ember-cli-mirage/test-support' : undefined);
  if (ready)
    return {
      need,
      imports: [`import { setupMirage } from '${ready}';`],
      call: 'setupMirage(hooks);',
      isComplete: true,
    };
  const [line, start] = mirageStarter(app, path) ?? [];
  return {
    need,
    imports: ["import { setupMirage } from 'ember-mirage/test-support';", ...(line ? [line] : [])],
    call: `setupMirage(hooks, { createServer: ${start ? `() => ${start}` : 'yourFunctionThatStartsMirage'} });`,
    isComplete: start !== undefined && app.has('ember-mirage'),
  };
}

function mswSetUp(app: AppFacts, script: string, path: string): MockSetUp | undefined {
  if (app.script(script) && app.read(path).includes('@ember-yadda/steps-msw')) return undefined;
  const worker = onlyScript(
    app,
    path,
    EVERYWHERE,
    exporting('worker'),
    /\bsetupWorker\(/,
  )?.specifier;
  const db = onlyScript(app, path, EVERYWHERE, exporting('db'), /@msw\/data/)?.specifier;
  // The app's own helper may put both on the test context, and then start the worker.
  const isOnContext =
    Boolean(onlyScript(app, path, ['tests'], /\bthis\.worker = /)) &&
    isCalledIn(app, 'tests/helpers/index', ['setupMSW', 'setupMsw']);
  const given = Object.entries({ db, worker: worker ?? '../your/worker' }).filter(
    ([, from]) => from && !isOnContext,
  );
  const names = given.map(([name]) => name).join(', ');
  const lines = worker === db && names ? [[names, worker]] : given;
  return {
    need: "The MSW steps need the app's worker, and its collections as `db`. Pass them",
    imports: [
      "import { setupMSW } from '@ember-yadda/steps-msw';",
      ...lines.map(([name, from]) => `import { ${name} } from '${from}';`),
    ],
    call: `setupMSW(hooks${names && `, { ${names} }`});`,
    isComplete: isOnContext || worker !== undefined,
  };
}

/**
 * None if the app has no mock, or starts it already.
 * @param script The annotations file, without its extension.
 */
export function mockSetUpFor(app: AppFacts, script: string, path: string): MockSetUp | undefined {
  if (usesMsw(app)) return mswSetUp(app, script, path);
  return app.has(...MIRAGE_PACKAGES) ? mirageSetUp(app, script, path) : undefined;
}

/** What the user has to see to, besides the set-up. */
export function mswInstructions(app: AppFacts): string[] {
  if (!app.has('msw')) return [];
  if (!usesMsw(app))
    return [
      'The Mirage and MSW steps have the same phrases, so only the first are composed. For MSW, put @ember-yadda/steps-msw in their place.',
    ];
  const hasPlugin = globSync('vite.config.*', { cwd: app.root }).some((path) =>
    app.read(path).includes('msw/vite'),
  );
  const folders = ['public', 'tests/dummy/public'].map(
    (folder) => `${folder}/**/mockServiceWorker.js`,
  );
  const isServed = hasPlugin || globSync(folders, { cwd: app.root }).length > 0;
  return isServed
    ? []
    : ['MSW needs its worker script in the test build. To add it: npx msw init public --save'];
}
