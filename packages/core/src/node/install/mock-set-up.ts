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

/** How the file at `from` imports the one script that fits all the patterns, if just one does. */
function specifierOfOnly(
  app: AppFacts,
  from: string,
  folders: string,
  ...patterns: RegExp[]
): string | undefined {
  const [own, another] = globSync(`${folders}/**/*.{js,ts}`, {
    cwd: app.root,
    ignore: ['**/node_modules/**'],
  }).filter((path) => patterns.every((pattern) => pattern.test(app.read(path))));
  return own && !another ? relativeSpecifier(from, own).replace(/\.\w+$/, '') : undefined;
}

const exporting = (name: string): RegExp =>
  new RegExp(`^export (?:function|const|let) ${name}\\b`, 'm');

function mirageSetUp(app: AppFacts, script: string, path: string): MockSetUp | undefined {
  if ([script, 'tests/helpers/index'].some((one) => isCalledIn(app, one, ['setupMirage'])))
    return undefined;
  const specifier =
    specifierOfOnly(app, path, 'tests', exporting('setupMirage')) ??
    (app.has('ember-cli-mirage') ? 'ember-cli-mirage/test-support' : undefined);
  return {
    need: 'The Mirage steps need a server. Start one',
    imports: [`import { setupMirage } from '${specifier ?? 'ember-mirage/test-support'}';`],
    call: `setupMirage(hooks${specifier ? '' : ', { createServer: yourFunctionThatStartsMirage }'});`,
    isComplete: specifier !== undefined,
  };
}

function mswSetUp(app: AppFacts, script: string, path: string): MockSetUp | undefined {
  if (app.script(script) && app.read(path).includes('@ember-yadda/steps-msw')) return undefined;
  // On the classic build a path cannot lead from the tests to any other folder.
  const folders = app.has('@embroider/vite') ? '{tests,app,src,mocks,msw}' : 'tests';
  const worker = specifierOfOnly(app, path, folders, exporting('worker'), /\bsetupWorker\(/);
  const db = specifierOfOnly(app, path, folders, exporting('db'), /@msw\/data/);
  // The app's own helper may put both on the test context, and then start the worker.
  const isOnContext =
    Boolean(specifierOfOnly(app, path, 'tests', /\bthis\.worker = /)) &&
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
    : ['MSW needs its worker script in the test build. To add it: npx msw init public'];
}
