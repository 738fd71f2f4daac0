// The app's testem config, with what a run of features has to set.
import { existsSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PLAN_PARAMETER } from './page-script.ts';
import type { TestemSettings } from './testem-protocol.ts';

export interface TestemConfig {
  get(key: string): unknown;
  set(key: string, value: unknown): void;
  read(callback: () => void): void;
}

type Handler = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;
type Middleware = (app: { get(path: string, handler: Handler): void }) => void;

const require = createRequire(import.meta.url);
/** Socket.IO's default of 1 MB would drop the connection at a large attachment. */
const LARGEST_MESSAGE = 500 * 2 ** 20;

/** Testem swallows a config's errors, and goes on without it. */
async function explainMissingPage(): Promise<never> {
  const file = ['testem.js', 'testem.mjs', 'testem.cjs'].find(existsSync);
  try {
    if (file) await import(pathToFileURL(resolve(file)).href);
  } catch (cause) {
    throw new Error(`${file} cannot be loaded: ${String(cause)}`, { cause });
  }
  throw new Error('The app needs a testem config that has a test_page.');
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

function extendClient(script: () => string): Middleware {
  return (app) =>
    app.get('/testem.js', (_request, response, next) => {
      const end = response.end.bind(response);
      response.setHeader('Cache-Control', 'no-store');
      response.end = () => end(script());
      next();
    });
}

export async function loadTestemConfig(
  { testem, emberCli, dist, keepAlive }: TestemSettings,
  pageCount: number,
  script: () => string,
): Promise<TestemConfig> {
  const Config = require(join(testem, 'lib/config')) as new (
    mode: string,
    options: object,
  ) => TestemConfig;
  const config = new Config('ci', { config_dir: process.cwd() });
  const Api = require(testem) as new () => { configureLogging(): void };
  Object.assign(new Api(), { config }).configureLogging();
  await new Promise<void>((done) => config.read(done));
  const [testPage] = config.get('test_page') as (string | undefined)[];

  const overrides = {
    cwd: dist,
    port: 0,
    test_page: pagesFor(testPage ?? (await explainMissingPage()), pageCount),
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
      extendClient(script),
      ...(emberCli ? addonMiddleware(emberCli) : []),
      ...((config.get('middleware') as Middleware[] | undefined) ?? []),
    ],
    ...(keepAlive && { single_run: false, browser_reconnect_limit: Infinity }),
  };
  for (const [key, value] of Object.entries(overrides)) config.set(key, value);
  return config;
}
