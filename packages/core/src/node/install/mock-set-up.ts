// The Mirage and MSW steps need a server in every scenario.
import { globSync } from 'tinyglobby';
import { relativeSpecifier } from '../bundlers/compile-file.ts';
import type { AppFacts } from './app-facts.ts';
import { indirectLibrary, isImportable } from './indirect-libraries.ts';
import { servesWorkerScript } from './msw-script.ts';
import { ANNOTATIONS, setUpReferences } from './set-up-references.ts';
import { isComposed } from './shared-steps.ts';

const MSW_STEPS = '@ember-yadda/steps-msw';
const MIRAGE_PACKAGES = ['ember-cli-mirage', 'ember-mirage', 'miragejs'];

export interface MockSetUp {
  /** What is missing without it. */
  need: string;
  imports: string[];
  /** A statement that has `hooks`. */
  call: string;
  /** If not, it is an example for the user to adapt. */
  isComplete: boolean;
  /** The addon that it imports, if it is complete. */
  library?: string;
}

/** The two packages have the same phrases, so an app can compose only one. */
export function usesMsw(app: AppFacts): boolean {
  if (!app.uses('msw')) return false;
  if (!app.uses(...MIRAGE_PACKAGES) || isComposed(app, { specifier: MSW_STEPS })) return true;
  if (app.has('@ember-yadda/steps-mirage')) return false;
  // The app's own choice counts for more than an addon's.
  return app.has(MSW_STEPS) || (app.has('msw') && !app.has(...MIRAGE_PACKAGES));
}

export const usesMirage = (app: AppFacts): boolean => app.uses(...MIRAGE_PACKAGES) && !usesMsw(app);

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

function mirageSetUp(app: AppFacts, path: string): MockSetUp | undefined {
  const isStarted = setUpReferences(app).some(({ name, source }) =>
    source === 'miragejs'
      ? name === 'createServer'
      : /^(?:setupMirage|startMirage|makeServer)$/.test(name),
  );
  if (isStarted) return undefined;
  const need = 'The Mirage steps need a server. Start one';
  const own = onlyScript(app, path, ['tests'], exporting('setupMirage'))?.specifier;
  const library = !own && isImportable(app, 'ember-cli-mirage') ? 'ember-cli-mirage' : undefined;
  const ready = own ?? (library && `${library}/test-support`);
  if (ready)
    return {
      need,
      imports: [`import { setupMirage } from '${ready}';`],
      call: 'setupMirage(hooks);',
      isComplete: true,
      library,
    };
  const [line, start] = mirageStarter(app, path) ?? [];
  const isComplete = start !== undefined && isImportable(app, 'ember-mirage');
  return {
    need,
    imports: ["import { setupMirage } from 'ember-mirage/test-support';", ...(line ? [line] : [])],
    call: `setupMirage(hooks, { createServer: ${start ? `() => ${start}` : 'yourFunctionThatStartsMirage'} });`,
    isComplete,
    library: isComplete ? 'ember-mirage' : undefined,
  };
}

function mswSetUp(app: AppFacts, path: string): MockSetUp | undefined {
  const references = setUpReferences(app);
  if (references.some(({ name, source }) => source === MSW_STEPS && name !== 'default'))
    return undefined;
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
    references.some(({ name }) => /^setupMSW$/i.test(name));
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

/** None if the app has no mock that the steps can use, or starts it already. */
export function mockSetUpFor(app: AppFacts): MockSetUp | undefined {
  // A legacy suite's own file decides its set-up.
  if (app.hasLegacyAnnotations) return undefined;
  const path = `${ANNOTATIONS}.js`;
  if (usesMsw(app)) return isImportable(app, 'msw') ? mswSetUp(app, path) : undefined;
  const isUsable = usesMirage(app) && !indirectLibrary(app, 'miragejs')?.obstacle;
  return isUsable ? mirageSetUp(app, path) : undefined;
}

/** What the user has to see to, besides the set-up. */
export function mswInstructions(app: AppFacts): string[] {
  if (!isImportable(app, 'msw')) return [];
  if (!usesMsw(app))
    return [
      'The Mirage and MSW steps have the same phrases, so only the Mirage steps were added. To use MSW, replace @ember-yadda/steps-mirage with @ember-yadda/steps-msw.',
    ];
  return servesWorkerScript(app)
    ? []
    : ['MSW needs its worker script in the test build. To add it: npx msw init public --save'];
}
