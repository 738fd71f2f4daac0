// Puts the values of variables into text that has already been matched, so they cannot change the match.
import { describeValue } from '../text/describe-value.ts';
import { escapeRegExp } from '../text/escape-regexp.ts';
import { inQuotes } from '../text/quoted.ts';

export type Variables = ReadonlyMap<string, unknown>;

const REFERENCE = /\$\{([^\s.[\]{}$"]+)((?:\.[^\s.[\]{}$"]+|\[\d+\])*)\}/g;
const QUOTED_OR_NOT = /"(?:[^"\\]|\\.)*"?|[^"]+/gs;
const LABEL_PIECE = /"(?:[^"\\]|\\.)*"|`[^`]*`|\((?:[^()]|\([^()]*\))*\)|[^"`(]+/gs;

function valueAt(name: string, path: string, variables: Variables): unknown {
  let value = variables.get(name);
  for (const key of path.match(/[^.[\]]+/g) ?? []) {
    if (value === null || value === undefined || !Object.hasOwn(Object(value) as object, key)) {
      throw new Error(
        `\${${name}${path}} has no value: there is no "${key}" in ${describeValue(value)}.`,
      );
    }
    value = (value as Record<string, unknown>)[key];
  }
  return value;
}

const asJson = (value: unknown): string => JSON.stringify(value) ?? 'null';
const asText = (value: unknown): string => (typeof value === 'string' ? value : asJson(value));

export function mentionsVariable(text: string): boolean {
  return text.search(REFERENCE) >= 0;
}

export function variablesIn(text: string): string[] {
  return Array.from(text.matchAll(REFERENCE), ([, name = '']) => name);
}

export function fillText(text: string, variables: Variables, render = asText): string {
  if (variables.size === 0) return text;
  return text.replace(REFERENCE, (reference, name: string, path: string) =>
    variables.has(name) ? render(valueAt(name, path, variables)) : reference,
  );
}

export function fillOutsideQuotes(text: string, variables: Variables): string {
  return text.replace(QUOTED_OR_NOT, (run) =>
    run.startsWith('"') ? run : fillText(run, variables),
  );
}

/** Within a label's quotes, a value's own quotes must not end them. A `(value)` is literal. */
export function fillLabel(label: string, variables: Variables): string {
  if (variables.size === 0) return label;
  const escaped = (value: unknown): string => inQuotes(asText(value)).slice(1, -1);
  return label.replace(LABEL_PIECE, (piece) =>
    fillText(piece, variables, piece.startsWith('"') ? escaped : asText),
  );
}

/** JSON cannot hold a function, so each goes into `functions` and leaves its mark. */
export function fillJson(
  json: string,
  variables: Variables,
  functions: Map<string, unknown>,
): string {
  if (variables.size === 0) return json;
  const marking = (_key: string, value: unknown): unknown => {
    if (typeof value !== 'function') return value;
    const mark = `\0function ${functions.size}`;
    functions.set(mark, value);
    return mark;
  };
  const whole = (value: unknown): string => JSON.stringify(value, marking) ?? 'null';
  const insideString = (value: unknown): string =>
    (typeof value === 'function' ? whole(value) : JSON.stringify(asText(value))).slice(1, -1);
  return json.replace(QUOTED_OR_NOT, (run) =>
    fillText(run, variables, run.startsWith('"') ? insideString : whole),
  );
}

export function fillRegExp(source: string, variables: Variables): string {
  return fillText(source, variables, (value) => escapeRegExp(asText(value)));
}
