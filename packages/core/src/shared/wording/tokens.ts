// Splits a step into words and values, however it was typed. It reads each character once.

export interface Token {
  /** `code` is CSS in backticks, JSON or a regular expression. A `mark` is a comma or a colon. */
  type: 'word' | 'quoted' | 'code' | 'mark';
  /** As the matcher should see it: a quoted text has straight double quotes. */
  text: string;
  start: number;
  end: number;
}

export interface Line {
  source: string;
  tokens: Token[];
  /** A closing full stop, or the like. */
  ending: string;
}

/** No step that a person writes has more. The limits keep the rules' work in proportion to the line. */
const MOST_TOKENS = 40;
const LONGEST_WORD = 300;

const CLOSING_QUOTES: Record<string, string> = {
  '"': '"',
  '“': '”',
  '”': '”',
  '„': '“”',
  '«': '»',
  "'": "'’",
  '‘': "’'",
  '’': '’',
  '`': '`',
};

const isSpace = (character = ''): boolean => /[\s\u200b]/.test(character);

/** A quote ends a text only at the end of a word, so that `'Ann's tea'` is one text. */
function endOfQuoted(line: string, start: number): number | undefined {
  const opening = line[start]!;
  for (let at = start + 1; at < line.length; at++) {
    if (line[at] === '\\' && opening !== '`') at++;
    else if (!CLOSING_QUOTES[opening]!.includes(line[at]!)) continue;
    else if (/^[\s,:]?$/.test(line.charAt(at + 1))) return at + 1;
    else if (opening === '"') return undefined;
  }
  return undefined;
}

function inStraightQuotes(quoted: string): string {
  const inner = quoted.slice(1, -1);
  if (quoted.startsWith('"')) return `"${inner}"`;
  return `"${inner.replace(/\\.|"/gs, (found) => ({ '"': '\\"', "\\'": "'" })[found] ?? found)}"`;
}

/** What stands in a label's round brackets belongs to its word, spaces too. */
function endOfWord(line: string, start: number): number {
  let [at, depth] = [start, 0];
  for (; at < line.length && (depth > 0 || !isSpace(line[at])); at++)
    depth += Number(line[at] === '(') - Number(line[at] === ')');
  return at - start > 1 && /[,:]/.test(line[at - 1]!) ? at - 1 : at;
}

function tokenAt(line: string, start: number): Token | undefined {
  const first = line[start]!;
  const upTo = (type: Token['type'], end = 0): Token | undefined =>
    end > start ? { type, text: line.slice(start, end), start, end } : undefined;
  if (first === ',' || first === ':') return upTo('mark', start + 1);
  if (first === '`') return upTo('code', endOfQuoted(line, start));
  if (first in CLOSING_QUOTES) {
    const token = upTo('quoted', endOfQuoted(line, start));
    return token && { ...token, text: inStraightQuotes(token.text) };
  }
  if (first === '{' || first === '[')
    return upTo('code', line.lastIndexOf(first === '{' ? '}' : ']') + 1);
  const isPattern = first === '/' && /\/[dgimsuvy]{0,7}$/.test(line.slice(start + 1).slice(-8));
  if (isPattern) return upTo('code', line.length);
  const word = upTo('word', endOfWord(line, start));
  return word && word.text.length <= LONGEST_WORD ? word : undefined;
}

/** None for a line that is too long, or that leaves a quote open. */
export function tokenize(text: string): Line | undefined {
  if (text.includes('\0')) return undefined;
  const trimmed = text.trimEnd();
  const ending = /[^.][.!;]$/.test(trimmed.slice(-2)) ? trimmed.slice(-1) : '';
  const source = trimmed.slice(0, trimmed.length - ending.length).trimEnd();
  const tokens: Token[] = [];
  for (let at = 0; at < source.length; at++) {
    if (isSpace(source[at])) continue;
    const token = tokenAt(source, at);
    if (!token || tokens.push(token) > MOST_TOKENS) return undefined;
    at = token.end - 1;
  }
  return { source, tokens, ending };
}

/** With one space wherever there was any. */
export function joinTokens(tokens: Pick<Token, 'text' | 'start' | 'end'>[]): string {
  return tokens
    .map(({ text, start }, at) => (at === 0 || tokens[at - 1]!.end === start ? text : ` ${text}`))
    .join('');
}
