// Lends one Mocha test to the runner.
import type { Failure } from '../../../shared/events/failure.ts';
import type { Host, Receiver } from '../../../shared/model/host.ts';
import { indent, paragraphs } from '../../../shared/text/layout.ts';
import { mochaGlobals, type Runnable } from './mocha-globals.ts';

export interface MochaHost extends Host {
  /** Mocha has no place for a step log, so it is kept for the message of a failure. */
  lines: string[];
}

const MOCHAS_OWN = ['_runnable', 'currentTest', 'skip', 'test', 'timeout'];

/** Mocha's context lasts for a whole suite, so each test gets a copy of what hooks have put there. */
function copyOf(context: object): object {
  const copy: Record<string, unknown> = {};
  for (const name in context) if (!MOCHAS_OWN.includes(name)) copy[name] = context[name as never];
  return copy;
}

/** Mocha would end the test at an uncaught error, with its app still up, and miss a rejection. */
function divert({ fail }: Receiver): () => void {
  const { onerror } = window;
  const onRejection = ({ reason }: PromiseRejectionEvent): void => fail(reason);
  window.onerror = (message, _file, _line, _column, error) => fail(error ?? message);
  window.addEventListener('unhandledrejection', onRejection);
  return () => {
    window.onerror = onerror;
    window.removeEventListener('unhandledrejection', onRejection);
  };
}

/** The root hooks, as between two tests. */
async function runRootHooks(test?: Runnable): Promise<void> {
  const root = mochaGlobals().mocha.suite;
  root.ctx.currentTest = test;
  for (const hook of [...root.getHooks('afterEach'), ...root.getHooks('beforeEach')]) {
    const error = await new Promise((end) => hook.run(end));
    if (error) throw error as Error;
  }
}

export function mochaHost(context: object, test?: Runnable): MochaHost {
  const lines: string[] = [];
  return {
    context: copyOf(context),
    lines,
    log: (line) => lines.push(line),
    divert,
    async startAfresh(fresh) {
      await runRootHooks(test);
      Object.assign(fresh, copyOf(context));
    },
  };
}

/** Mocha takes one error for a test. */
export function throwFailures(failures: Failure[], { lines }: MochaHost): void {
  const [first] = failures;
  if (!first) return;
  const message = paragraphs(
    ...failures.map((failure) => failure.message),
    lines.length > 0 && `Step log:\n${indent(lines.join('\n'))}`,
  );
  throw Object.assign(new Error(message, { cause: first.cause }), {
    name: first.name,
    stack: `${message}\n${first.trace}`,
  });
}
