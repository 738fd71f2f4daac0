// Lends one Mocha test to the runner.
import type { Failure } from '../../../shared/events/failure.ts';
import type { Host } from '../../../shared/model/host.ts';
import { indent, paragraphs } from '../../../shared/text/layout.ts';

export interface MochaHost extends Host {
  /** Mocha has no place for a step log, so it is kept for the message of a failure. */
  lines: string[];
}

const MOCHAS_OWN = ['_runnable', 'currentTest', 'test'];

/** Mocha's context lasts for a whole suite, so each test gets a copy of what hooks have put there. */
function copyOf(context: object): object {
  const copy: Record<string, unknown> = {};
  for (const name in context) if (!MOCHAS_OWN.includes(name)) copy[name] = context[name as never];
  return copy;
}

/** Mocha would end the test at an uncaught error, with its app still up, and miss a rejection. */
function divertFailures(receive: (error: unknown) => void): () => void {
  const { onerror } = window;
  const onRejection = ({ reason }: PromiseRejectionEvent): void => receive(reason);
  window.onerror = (message, _file, _line, _column, error) => receive(error ?? message);
  window.addEventListener('unhandledrejection', onRejection);
  return () => {
    window.onerror = onerror;
    window.removeEventListener('unhandledrejection', onRejection);
  };
}

export function mochaHost(context: object): MochaHost {
  const lines: string[] = [];
  return { context: copyOf(context), lines, log: (line) => lines.push(line), divertFailures };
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
