// The plainest text that a pattern matches, for completion.

/** Literal text, or a gap for the user to fill. */
export type Piece = string | { gap: string };

const TOKEN =
  /\\.|\[(?:\\.|[^\]\\])*\]|\$\w+|\((?:\?(?:<[=!]|<\w+>|.))?|[?*+]\??|\{\d+(?:,\d*)?\}\??|[^]/g;
const isQuantifier = (token = ''): boolean => /^(?:[?*+]|\{\d)/.test(token);
const isOptional = (token = ''): boolean => /^(?:[?*]|\{0)/.test(token);

function ofTerm(name: string): Piece[] {
  return /^(?:opinionatedS|s)tring$/.test(name) ? ['"', { gap: 'text' }, '"'] : [{ gap: name }];
}

function ofAtom(token: string, tokens: string[]): Piece[] {
  if (token.startsWith('(')) {
    const inner = ofAlternatives(tokens);
    return /^\(\?<?[=!]/.test(token) ? [] : inner;
  }
  if (/^\$\w/.test(token)) return ofTerm(token.slice(1));
  // A choice of spellings, such as `[ -]` or `[Aa]`.
  if (/^\[[^\\^].\]$/.test(token)) return [token[1]!];
  if (/^(?:\.|\[.*|\\[dwS])$/s.test(token)) return [{ gap: token === '\\d' ? 'number' : 'text' }];
  if (/^(?:\^|\$|\\[bB])$/.test(token)) return [];
  return [{ '\\n': '\n', '\\s': ' ' }[token] ?? token.replace(/^\\/, '')];
}

/** Reads to the end of a group. It keeps the first alternative, and leaves out what is optional. */
function ofAlternatives(tokens: string[]): Piece[] {
  const pieces: Piece[] = [];
  let isFirst = true;
  for (let token = tokens.shift(); token !== undefined && token !== ')'; token = tokens.shift()) {
    if (token === '|') isFirst = false;
    const atom = ofAtom(token, tokens);
    const isAnyText =
      tokens[0]?.startsWith('*') && atom.length === 1 && typeof atom[0] !== 'string';
    const isLeftOut = isOptional(tokens[0]) && !isAnyText && token !== ' ';
    if (isQuantifier(tokens[0])) tokens.shift();
    if (isFirst && !isLeftOut) pieces.push(...atom);
  }
  return pieces;
}

/** Up to the end of its first line. */
export function phraseOf(pattern: string): Piece[] {
  const pieces = ofAlternatives(pattern.match(TOKEN) ?? []);
  return pieces.includes('\n') ? pieces.slice(0, pieces.indexOf('\n')) : pieces;
}
