// A pattern as words, gaps and choices, from which readable forms of it are made.
import { TERM, termIn, withoutBraces, type FindTerm } from './terms.ts';

export type PatternNode =
  | string
  /** A built-in term's name, `number` for digits, or `any` for other free text. */
  | { gap: string }
  /** One of the app's terms, or a package's. */
  | { term: string; inner: PatternNode[] }
  | { choices: PatternNode[][]; isOptional: boolean };

const TOKEN = new RegExp(
  String.raw`\\.|\[(?:\\.|[^\]\\])*\]|${TERM}|\((?:\?(?:<[=!]|<\w+>|.))?|[?*+]\??|\{\d+(?:,\d*)?\}\??|[^]`,
  'g',
);
const isQuantifier = (token = ''): boolean => /^(?:[?*+]|\{\d)/.test(token);
const isOptional = (token = ''): boolean => /^(?:[?*]|\{0)/.test(token);
const isGap = (node?: PatternNode): boolean => typeof node === 'object' && 'gap' in node;

function ofAtom(token: string, tokens: string[], findTerm: FindTerm): PatternNode[] {
  if (token.startsWith('(')) {
    const inner = ofAlternatives(tokens, findTerm);
    return /^\(\?(?:<?[=!]|#)/.test(token) ? [] : inner;
  }
  const name = termIn(token);
  if (name) {
    const term = findTerm(name);
    if (!('read' in term)) return [{ term: name, inner: patternTree(term.pattern, findTerm) }];
    const gap = withoutBraces(name).replace(/^int$/, 'integer');
    return [{ gap: gap.replace(/^opinionated(.*)/, (_, plain: string) => plain.toLowerCase()) }];
  }
  // A choice of spellings, such as `[ -]` or `[Aa]`.
  if (/^\[[^\\^].\]$/.test(token)) return [token[1]!];
  if (/^(?:\.|\[.*|\\[dwS])$/s.test(token)) return [{ gap: token === '\\d' ? 'number' : 'any' }];
  if (/^(?:\^|\$|\\[bB])$/.test(token)) return [];
  return [{ '\\n': '\n', '\\s': ' ' }[token] ?? token.replace(/^\\/, '')];
}

/** Reads to the end of a group. */
function ofAlternatives(tokens: string[], findTerm: FindTerm): PatternNode[] {
  const choices: PatternNode[][] = [[]];
  for (let token = tokens.shift(); token !== undefined && token !== ')'; token = tokens.shift()) {
    if (token === '|') {
      choices.push([]);
      continue;
    }
    const nodes = choices.at(-1)!;
    const atom = ofAtom(token, tokens, findTerm);
    const quantifier = isQuantifier(tokens[0]) ? tokens.shift() : undefined;
    const isFreeText = isGap(atom[0]) && !/^[(${]/.test(token);
    if (isFreeText && isGap(nodes.at(-1))) continue;
    if (!isOptional(quantifier) || token === ' ' || (isFreeText && quantifier?.startsWith('*'))) {
      nodes.push(...atom);
    } else {
      const [only] = atom;
      const isChoice = atom.length === 1 && typeof only === 'object' && 'choices' in only;
      nodes.push({ choices: isChoice ? only.choices : [atom], isOptional: true });
    }
  }
  return choices.length === 1 ? choices[0]! : [{ choices, isOptional: false }];
}

export function patternTree(pattern: string, findTerm: FindTerm): PatternNode[] {
  return ofAlternatives(pattern.match(TOKEN) ?? [], findTerm);
}

export function hasGap(nodes: PatternNode[]): boolean {
  return nodes.some(
    (node) =>
      typeof node !== 'string' &&
      ('gap' in node || hasGap('term' in node ? node.inner : node.choices.flat())),
  );
}
