// A failure with its place, and the text that users see.
import { describeValue, messageOf } from '../text/describe-value.ts';
import { alignFields, indent, paragraphs } from '../text/layout.ts';

/** What failed and where: a step, a hook, an annotation. */
export interface Place {
  text: string;
  /** `path:line`. A step given to `this.run()` has none. */
  at?: string;
}

interface Comparison {
  actual?: unknown;
  expected?: unknown;
  showDiff?: boolean;
}

/** More levels than this are a recursion, whose repeats tell nothing. */
const MOST_LEVELS = 20;

function formatPlaces(places: Place[]): string {
  const levels = places.map(
    ({ text, at }, depth) => `${depth > 0 ? 'runs: ' : ''}${text}${at ? `\n  ${at}` : ''}`,
  );
  return (levels.length > MOST_LEVELS ? [...new Set(levels)] : levels).join('\n');
}

export class Failure extends Error {
  override name = 'Failure';
  /** The outermost step first. */
  readonly places: Place[];
  readonly details: string;
  /** The key of the definition that was running, if one was. */
  readonly definition: string | undefined;
  /** The original error's stack, without its message. */
  readonly trace: string;

  constructor(places: Place[], details: string, cause?: unknown, definition?: string) {
    super(paragraphs(formatPlaces(places), indent(details)), { cause });
    this.places = places;
    this.details = details;
    this.definition = definition;
    this.trace = traceOf(cause);
    this.stack = `${this.message}\n${this.trace}`;
  }

  followedBy(remarks: string[]): Failure {
    const details = paragraphs(this.details, ...remarks);
    return new Failure(this.places, details, this.cause, this.definition);
  }

  within(place: Place): Failure {
    return new Failure([place, ...this.places], this.details, this.cause, this.definition);
  }
}

function traceOf(thrown: unknown): string {
  const stack = (thrown as { stack?: unknown } | null | undefined)?.stack;
  if (typeof stack !== 'string') return '';
  return stack
    .split('\n')
    .filter((line) => /^\s*at .*:\d+:\d+\)?$|@.*:\d+:\d+$/.test(line))
    .join('\n');
}

/** The error's actual and expected values, where it has them and they differ. */
export function comparisonIn(thrown: unknown): { actual: unknown; expected: unknown } | undefined {
  const { actual, expected, showDiff } = Object(thrown) as Comparison;
  if (showDiff === false || describeValue(actual) === describeValue(expected)) return undefined;
  return { actual, expected };
}

function headline(thrown: unknown): string {
  const message = messageOf(thrown);
  // A TypeError or the like is a bug in a step, and reads as one only with its name.
  const builtIn =
    thrown instanceof Error && /^(?:Type|Reference|Range|Syntax)Error$/.test(thrown.name);
  return builtIn ? `${thrown.name}: ${message}` : message;
}

export function failureAt(
  place: Place,
  thrown: unknown,
  definition?: string,
  fields: [string, string][] = [],
): Failure {
  if (thrown instanceof Failure) return thrown.within(place);
  const comparison = comparisonIn(thrown);
  const saysNoMore = comparison && /^expected [^]* to (?:deeply )?equal /.test(messageOf(thrown));
  const details = paragraphs(
    !saysNoMore && headline(thrown),
    comparison &&
      alignFields([
        ['Expected', describeValue(comparison.expected)],
        ['Actual', describeValue(comparison.actual)],
      ]),
    definition !== undefined && alignFields(fields),
  );
  return new Failure([place], details, thrown, definition);
}
