// Writes a hash entry for an undefined step.
import { EVERYDAY_LABEL_PATTERN } from '../labels/label-pattern.ts';
import { parseLabel } from '../labels/parse-label.ts';
import { mentionsVariable } from '../match/variables.ts';
import type { Step, StepKind } from '../model/feature.ts';
import type { Dictionary } from '../steps/step-hash.ts';
import { escapeRegExp } from '../text/escape-regexp.ts';
import { QUOTED, withoutQuoted } from '../text/quoted.ts';
import { isJson } from '../wording/gaps.ts';
import { isWellFormedLabel } from '../wording/label-wording.ts';

const LABEL = new RegExp(`(?:${EVERYDAY_LABEL_PATTERN})(?![^\\s.,:])`, 'y');
const PIECE = new RegExp(`(?<!\\S)-?\\d{1,15}(?:\\.\\d+)?(?!\\S)|${QUOTED}|\\S|\\s`, 'y');
/** A longer line is no sentence, and looking for labels in it would be slow. */
const LONGEST_WITH_LABELS = 500;

const PARAMETERS = {
  element: 'target',
  json: 'value',
  string: 'text',
  float: 'number',
  integer: 'number',
};
type TermName = keyof typeof PARAMETERS;

/** Any word could be a label. It counts as one with a role, with CSS, or with a name such as `the Save-Button`. */
function labelAt(text: string, start: number): string | undefined {
  if (text.length > LONGEST_WITH_LABELS || /\S/.test(text.charAt(start - 1))) return undefined;
  LABEL.lastIndex = start;
  const label = LABEL.exec(text)?.[0].replace(/\.$/, '');
  if (label === undefined || !isWellFormedLabel(label) || mentionsVariable(withoutQuoted(label)))
    return undefined;
  const { name, role, css, parts, fallbacks, text: words } = parseLabel(label).at(-1)!;
  const hasArticle = /^(?:an?|the) /.test(words);
  const isAttribute = parts.some(
    (part) => /^\p{Lu}/u.test(part.name) && (hasArticle || /\p{Ll}-\p{Lu}/u.test(part.name)),
  );
  const hasRole = name === undefined ? hasArticle && (role ?? fallbacks[0]?.role) : role;
  return css !== undefined || isAttribute || hasRole ? label : undefined;
}

/** The text from the first bracket outside quotes to the last bracket, if that is JSON. */
function jsonIn(text: string): { start: number; json: string } | undefined {
  const start = text
    .replace(new RegExp(QUOTED, 'g'), (one) => '"'.repeat(one.length))
    .search(/(?<!\S)[{[]/);
  const json = text.slice(start, Math.max(text.lastIndexOf('}'), text.lastIndexOf(']')) + 1);
  return start >= 0 && isJson(json.replace(/\$\{[^\s{}]+\}/g, '0')) ? { start, json } : undefined;
}

function pieceAt(text: string, start: number): [piece: string, term?: TermName] {
  const label = labelAt(text, start);
  if (label) return [label, 'element'];
  PIECE.lastIndex = start;
  const [piece] = PIECE.exec(text)!;
  if (piece.length > 1 && piece.startsWith('"')) return [piece, 'string'];
  const isNumber =
    /^-?\d/.test(piece) && !/\S/.test(text.charAt(start - 1) + text.charAt(start + piece.length));
  return isNumber ? [piece, piece.includes('.') ? 'float' : 'integer'] : [piece];
}

function quote(text: string): string {
  return `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`;
}

export function snippetFor(
  step: Step,
  kind: StepKind = step.kind,
  dictionary: Dictionary = {},
): string {
  const parameters: string[] = [];
  const value = jsonIn(step.text);
  let pattern = '';
  for (let at = 0; at < step.text.length;) {
    const [piece, term] =
      at === value?.start ? [value.json, 'json' as const] : pieceAt(step.text, at);
    at += piece.length;
    // An app's own term of that name may match other text, and a letter would lengthen the name.
    const isTerm = term && !Object.hasOwn(dictionary, term) && !/\w/.test(step.text.charAt(at));
    if (isTerm)
      parameters.push(PARAMETERS[term] + (parameters.length === 0 ? '' : parameters.length + 1));
    pattern += isTerm ? `$${term}` : escapeRegExp(piece);
  }
  if (step.docString !== undefined) parameters.push('docString');
  if (step.table) parameters.push('table');

  const keyword = kind === 'Any' || kind === 'None' ? 'Define' : kind;
  return [
    `async ${quote(`${keyword} ${pattern}`)}(${parameters.join(', ')}) {`,
    `  throw new Error('This step is not written yet.');`,
    '},',
  ].join('\n');
}
