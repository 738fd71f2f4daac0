// Writes a step that a definition takes, with as much of a user's own step in it as fits.
import { LABEL_PATTERN } from '../labels/label-pattern.ts';
import type { Definition } from '../match/definitions.ts';
import { QUOTED, withoutQuoted } from '../text/quoted.ts';
import { hasGap, patternTree, type PatternNode } from './pattern-tree.ts';
import { vocabularyOf, wordsOf, wordTest } from './step-words.ts';

const SAMPLES: Record<string, string> = {
  element: 'the "Save" button',
  number: '2',
  integer: '2',
  float: '2.5',
  date: '2030-01-31',
  regexp: '/text/',
  json: '{"name": "value"}',
  jsonobject: '{"name": "value"}',
  modelname: '"post"',
  table: '| heading |',
};

const LABEL = new RegExp(`(?:${LABEL_PATTERN})(?!\\S)`, 'y');
const ONLY_QUOTED = new RegExp(
  `^(?:(?:an?|the) )?(${QUOTED})(?=$| (?:in|inside|under|of|on|from) )`,
);

type Values = Record<'element' | 'string' | 'number', string[]>;

/** The labels, quoted texts and numbers of a step. */
function valuesIn(text: string, vocabulary: Set<string>): Values {
  const values: Values = { element: [], string: [], number: [] };
  const token = new RegExp(`${QUOTED}|\\S+`, 'g');
  for (let found = token.exec(text); found; found = token.exec(text)) {
    LABEL.lastIndex = found.index;
    const [label = ''] = LABEL.exec(text) ?? [];
    const [beforeRole, quoted] = ONLY_QUOTED.exec(label) ?? [];
    const [firstWord] = wordsOf(label);
    if (beforeRole && quoted) {
      values.string.push(quoted);
      token.lastIndex = found.index + beforeRole.length;
    } else if (
      /^(?:an? |the |\P{Ll})/u.test(label) &&
      (/["`]/.test(label) || (firstWord && !vocabulary.has(firstWord)))
    ) {
      values.element.push(label);
      token.lastIndex = found.index + label.length;
    } else if (/^\d+$/.test(found[0])) {
      values.number.push(found[0]);
    }
  }
  return values;
}

class Writer {
  readonly #values: Values;
  readonly #isWritten: (word: string) => boolean;
  #text = '';

  constructor(userText: string, definition: Definition) {
    this.#values = valuesIn(userText, vocabularyOf(definition));
    this.#isWritten = wordTest(withoutQuoted(userText));
  }

  write(nodes: PatternNode[], term?: string): string {
    for (const node of nodes) {
      if (typeof node === 'string') this.#text += node;
      else if ('gap' in node) this.#text += this.#fill(node.gap, term);
      else if ('term' in node) this.write(node.inner, term ?? node.term);
      else this.write(this.#choose(node.choices, node.isOptional), term);
    }
    return this.#text;
  }

  #fill(gap: string, term = 'text'): string {
    const { element, string, number } = this.#values;
    if (gap === 'string') return string.shift() ?? `"${term}"`;
    if (gap === 'element') {
      const label = element.shift() ?? string.pop() ?? SAMPLES[gap]!;
      return /(?:\d|\bno) $/i.test(this.#text) ? label.replace(/^(?:an?|the) /, '') : label;
    }
    if (gap === 'number' || gap === 'integer') return number.shift() ?? SAMPLES[gap]!;
    const quoted = gap === 'any' && this.#text.endsWith('"') ? string.shift() : undefined;
    return quoted?.slice(1, -1) ?? SAMPLES[gap] ?? term;
  }

  #choose(choices: PatternNode[][], isOptional: boolean): PatternNode[] {
    // With no word to go by, a gap says more than `NO` does.
    const scores = choices.map(
      (choice) => this.#score(choice) + Number(!isOptional && hasGap(choice.slice(0, 1))) / 10,
    );
    const best = Math.max(...scores);
    return isOptional && best <= 0 ? [] : choices[scores.indexOf(best)]!;
  }

  /** Words and values that the user has written count for it, and others against it. */
  #score(nodes: PatternNode[]): number {
    const literal = nodes.map((node) => (typeof node === 'string' ? node : ' ')).join('');
    if (literal === 's')
      return Number(this.#values.number[0] !== '1' && !/\b(?:1|an?) \w+$/.test(this.#text)) / 100;
    if (literal === 'the ') return 0.01;
    const ofWords = wordsOf(literal).map((word) => (this.#isWritten(word) ? 1 : -0.2));
    const ofOthers = nodes.map((node) => {
      if (typeof node === 'string') return 0;
      if ('term' in node) return this.#score(node.inner);
      if ('choices' in node)
        return Math.max(
          node.isOptional ? 0 : -Infinity,
          ...node.choices.map((one) => this.#score(one)),
        );
      const kind = node.gap === 'integer' ? 'number' : node.gap;
      return Object.hasOwn(this.#values, kind) && this.#values[kind as keyof Values].length > 0
        ? 0.5
        : 0;
    });
    return [...ofWords, ...ofOthers].reduce((sum, score) => sum + score, 0);
  }
}

/** Its first line, without a keyword. None where the pattern is beyond us. */
export function exampleFor(definition: Definition, userText = ''): string | undefined {
  const tree = patternTree(definition.pattern, definition.findTerm);
  return [userText, '']
    .map((text) => new Writer(text, definition).write(tree))
    .find((text) => definition.forms.some(({ regex }) => regex.test(text)))
    ?.split('\n')[0];
}
