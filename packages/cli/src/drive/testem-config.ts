// The app's testem config, with what a run of features has to set.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { browserLink } from '@ember-yadda/core/testem';
import type { LauncherConfig, Launchers } from './launchers.ts';
import { scriptInserter, type Middleware } from './page-middleware.ts';
import { PLAN_PARAMETER } from './page-script.ts';
import type { TestemSettings } from './testem-protocol.ts';

export interface TestemConfig extends LauncherConfig {
  set(key: string, value: unknown): void;
  read(callback: () => void): void;
  getAvailableLaunchers(callback: (error: Error | null, launchers: Launchers) => void): void;
}

const require = createRequire(import.meta.url);
/** Socket.IO's default of 1 MB would drop the connection at a large attachment. */
const LARGEST_MESSAGE = 500 * 2 ** 20;
/** In seconds, and within what a timer takes. */
export const FOR_EVER = 1e6;

function explainMissingPage(named?: string): never {
  // Testem swallows the errors of a config that does not load, and goes on without it.
  const file = named ?? ['testem.js', 'testem.mjs'].find(existsSync);
  if (file) require(resolve(file));
  throw new Error(
    "The app needs a testem config that has a test_page, such as test_page: 'tests/index.html?hidepassed'.",
  );
}

function pagesFor(testPage: string, count: number): string[] {
  const [, path, query] = /^([^?]*)\??(.*)$/s.exec(testPage)!;
  return Array.from({ length: count }, (_, plan) => {
    const parameters = new URLSearchParams(query);
    // The app's other tests stay out: the first is for QUnit, the second for Mocha.
    parameters.set('filter', '/^Feature: /');
    parameters.set('grep', '^Feature: ');
    parameters.set(PLAN_PARAMETER, String(plan));
    return `${path}?${String(parameters).replaceAll('=&', '&')}`;
  });
}

/** What `ember test` adds to the server, such as the handling of `rootURL`. */
function addonMiddleware(emberCli: string): Middleware[] {
  process.env['EMBER_ENV'] ??= 'test';
  const Project = require(join(emberCli, 'lib/models/project')) as {
    closestSync(root: string): unknown;
  };
  const Task = require(join(emberCli, 'lib/tasks/test')) as new (options: object) => {
    addonMiddlewares(options: object): Middleware[];
  };
  const project = Project.closestSync(process.cwd());
  return new Task({ project }).addonMiddlewares({ project, environment: 'test' });
}

export async function loadTestemConfig(
  { testem, emberCli, configFile: file, dist, keepAlive, headed }: TestemSettings,
  pageCount: number,
  ownMiddleware: Middleware[],
): Promise<TestemConfig> {
  const Config = require(join(testem, 'lib/config')) as new (
    mode: string,
    options: object,
  ) => TestemConfig;
  const config = new Config('ci', { config_dir: process.cwd(), file });
  const Api = require(testem) as new () => { configureLogging(): void };
  Object.assign(new Api(), { config }).configureLogging();
  await new Promise<void>((done) => config.read(done));
  const testPage =
    (config.get('test_page') as (string | undefined)[])[0] ?? explainMissingPage(file);

  const overrides = {
    cwd: dist,
    port: 0,
    test_page: pagesFor(testPage, pageCount),
    query_params: undefined,
    parallel: pageCount,
    // That file is for the app's whole suite, in its own reporter's format.
    report_file: undefined,
    bail_on_uncaught_error: true,
    socket_server_options: {
      ...(config.get('socket_server_options') as object),
      maxHttpBufferSize: LARGEST_MESSAGE,
    },
    middleware: [
      ...ownMiddleware,
      browserLink,
      ...(emberCli ? addonMiddleware(emberCli) : []),
      ...((config.get('middleware') as Middleware[] | undefined) ?? []),
      scriptInserter(join(dist, testPage.split('?')[0]!)),
    ],
    // A breakpoint stops the page's heartbeat too.
    ...(headed && { browser_disconnect_timeout: FOR_EVER, socket_heartbeat_timeout: FOR_EVER }),
    ...(keepAlive && { single_run: false, browser_reconnect_limit: Infinity }),
  };
  for (const [key, value] of Object.entries(overrides)) config.set(key, value);
  return config;
}
