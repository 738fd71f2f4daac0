// Finds who acts, the verbs and the small words, in a step and in a definition's phrase alike.
import { joinTokens, tokenize, type Token } from './tokens.ts';
import * as words from './words.ts';

export interface Part extends Omit<Token, 'type'> {
  /** A `verb` is a whole group, such as `should still not see`. A `filler` may be left out. */
  type: Token['type'] | 'who' | 'verb' | 'filler';
  /** In lower case and with a plain apostrophe. For a verb, its main word. */
  word: string;
  /** The verbs that it may be a form of. */
  bases: string[];
  isNegated?: boolean;
  isPast?: boolean;
  /** Such as `should`. */
  modal?: string;
}

export interface Sentence {
  source: string;
  ending: string;
  tokens: Token[];
  parts: Part[];
  /** Whether it begins with `I expect that` or the like. */
  isExpectation: boolean;
}

/** After one of these, `to` and `do` only help the verb: `does exist`. */
const VERBS_AFTER_HELPER =
  /^(?:be|have|not|see|exist|contain|say|show|appear|match|link|equal|read)$/;

/** `double click`, `double-click` and `doubleclick` are one verb. */
const CLICK = /^(double|right|left)[ -]?(?=click|tap)/;

const wordOf = (token?: Token): string =>
  token?.type === 'word' ? token.text.toLowerCase().replace('’', "'").replace(CLICK, '$1-') : '';

function joinClicks(tokens: Token[]): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const last = joined.at(-1);
    const isSecondHalf =
      /^[a-z]+$/.test(wordOf(last)) && CLICK.test(`${wordOf(last)} ${wordOf(token)}`);
    if (!isSecondHalf) joined.push(token);
    else
      joined[joined.length - 1] = { ...last!, text: `${last!.text} ${token.text}`, end: token.end };
  }
  return joined;
}

function partOf(tokens: Token[], type: Part['type'], more: Partial<Part> = {}): Part {
  const word = more.word ?? (tokens.map(wordOf).join(' ') || tokens[0]!.text);
  const [{ start }, { end }] = [tokens[0]!, tokens.at(-1)!];
  return { type, text: joinTokens(tokens), start, end, word, bases: words.basesOf(word), ...more };
}

/** `I'm` as `I` and `'m`. */
function splitContraction(token: Token): Token[] {
  const [, { length } = ''] =
    /^(i|we|you|they|s?he|there)'(?:m|s|re|ve|ll)$/.exec(wordOf(token)) ?? [];
  if (length === 0) return [token];
  const middle = token.start + length;
  return [
    { ...token, text: token.text.slice(0, length), end: middle },
    { ...token, text: token.text.slice(length), start: middle },
  ];
}

/** A word without its `n't`, and whether it had one. */
function withoutNot(word: string): [string, boolean] {
  const plain = words.CONTRACTIONS.get(word) ?? word.replace(/(?<=\w)n't$/, '');
  return [plain, plain !== word];
}

function isAuxiliary(token?: Token): boolean {
  const [word] = withoutNot(wordOf(token));
  const lists = [words.MODALS, words.FORMS_OF_BE, words.FORMS_OF_HAVE, words.FORMS_OF_DO];
  return word === 'can' || lists.some((list) => list.has(word));
}

class Parser {
  readonly parts: Part[] = [];
  isExpectation = false;
  readonly #tokens: Token[];
  #at = 0;

  constructor(tokens: Token[]) {
    this.#tokens = tokens;
    while (words.OPENERS.has(this.#word()) && !this.#isNameAt(this.#at)) this.#take(1, 'filler');
    this.#takeExpectation();
    const who = this.#lengthOfWho();
    if (who > 0) this.#take(who, 'who');
    while (this.#at < tokens.length) {
      if (!this.#takeVerb()) this.#take(1, this.#isFiller() ? 'filler' : tokens[this.#at]!.type);
    }
  }

  #word(ahead = 0): string {
    return wordOf(this.#tokens[this.#at + ahead]);
  }

  /** In `Next should be disabled` and `next button is shown`, the first word is a name. */
  #isNameAt(at: number): boolean {
    const next = wordOf(this.#tokens[at + 1]);
    return (
      !words.PRONOUNS.has(next) && !words.ARTICLES.has(next) && !/^(?:and|then)$/.test(this.#word())
    );
  }

  #take(count: number, type: Part['type'], more?: Partial<Part>): void {
    this.parts.push(partOf(this.#tokens.slice(this.#at, (this.#at += count)), type, more));
  }

  #isFiller(): boolean {
    const { type, text } = this.#tokens[this.#at]!;
    const previous = this.parts.at(-1);
    if (this.#word() === 'on')
      return previous?.bases.some((base) => words.VERBS_WITH_ON.has(base)) === true;
    // A capital A within a step is a name, such as a column's.
    const isName = this.#at === this.#tokens.length - 1 || (text === 'A' && this.#at > 0);
    return type === 'mark' || (words.ARTICLES.has(this.#word()) && !isName);
  }

  #lengthOfWho(): number {
    if (words.PRONOUNS.has(this.#word())) return 1;
    const length = words.ARTICLES.has(this.#word()) ? 2 : 1;
    if (!words.PEOPLE.has(this.#word(length - 1))) return 0;
    // In `the user list is empty` and `the user settings are saved`, nobody acts.
    const [next, rest] = [this.#word(length), this.#tokens.slice(this.#at + length + 1)];
    if (isAuxiliary(this.#tokens[this.#at + length]) || words.ADVERBS.has(next)) return length;
    const isVerb = /[^s]s$/.test(next) || words.isPastForm(next);
    return isVerb && !rest.slice(0, 2).some(isAuxiliary) ? length : 0;
  }

  /** `I verify that …` and `I expect …`. */
  #takeExpectation(): void {
    const who = this.#lengthOfWho();
    const verb = words.basesOf(this.#word(who)).find((base) => words.VERBS_OF_CHECKING.has(base));
    const hasThat = this.#word(who + 1) === 'that';
    const isOfClause =
      /^(?:verify|ensure|assert)$/.test(verb ?? '') && this.#tokens.some(isAuxiliary);
    this.isExpectation = verb !== undefined && (hasThat || isOfClause || verb === 'expect');
    if (this.isExpectation && this.#word(who + 1) !== 'to')
      this.#take(who + 1 + Number(hasThat), 'filler');
  }

  #takeVerb(): boolean {
    const hasWho = this.parts.at(-1)?.type === 'who';
    let [ahead, negations] = [0, 0];
    let [main, modal]: (string | undefined)[] = [];
    let [isPast, isAble, hasDo] = [false, false, false];
    for (; ; ahead++) {
      const [word, hasNot] = withoutNot(this.#word(ahead));
      const next = this.#word(ahead + 1);
      const isPerfect =
        main === 'have' && (words.isPastForm(word) || (hasWho && words.UNCHANGING_VERBS.has(word)));
      if (word === 'not' || (word === 'no' && next === 'longer')) {
        negations++;
        ahead += Number(word === 'no');
      } else if (words.ADVERBS.has(word) && next !== '') {
        // In `Buy Now is disabled`, it ends a name.
        if (ahead === 0 && !hasWho && isAuxiliary(this.#tokens[this.#at + 1])) return false;
        continue;
      } else if (main === 'be' && word === 'able' && next === 'to') {
        [main, isAble, ahead] = [undefined, true, ahead + 1];
      } else if (main === 'have' && word === 'been') {
        main = 'be';
      } else if (isPerfect || (main === 'be' && hasWho && /[aeiou].*ing$/.test(word))) {
        [main, isPast, ahead] = [word, isPerfect, ahead + 1];
        break;
      } else if (main !== undefined || word === '') {
        break;
      } else if (words.MODALS.has(word) || this.#isExpectedAt(ahead)) {
        modal = word === "'ll" ? 'will' : word;
      } else if (word === 'can') {
        isAble = true;
      } else if (words.FORMS_OF_DO.has(word) && (hasNot || VERBS_AFTER_HELPER.test(next))) {
        [isPast, hasDo] = [word === 'did', true];
      } else if (words.FORMS_OF_BE.has(word) || words.FORMS_OF_HAVE.has(word)) {
        main = words.FORMS_OF_BE.has(word) ? 'be' : 'have';
      } else {
        const isAnnounced =
          hasWho || modal || isAble || hasDo || negations > 0 || this.#word() === 'still';
        if (!isAnnounced) return false;
        [main, isPast, ahead] = [word, isPast || words.isPastForm(word), ahead + 1];
        break;
      }
      negations += Number(hasNot);
    }
    if (main === undefined || negations > 1) return false;
    const bases = words.basesOf(main);
    // To be able to see is to see. To be able to do anything else is not to do it.
    const ability = isAble && !bases.includes('see') ? 'can ' : '';
    this.#take(ahead, 'verb', {
      word: ability + main,
      bases: bases.map((base) => ability + base),
      isNegated: negations === 1,
      isPast,
      modal: modal ?? (isAble ? 'can' : undefined),
    });
    return true;
  }

  /** The `to` of `I expect "Save" to be disabled`, or either word of `I expect to see`. */
  #isExpectedAt(ahead: number): boolean {
    const [word, next] = [this.#word(ahead), this.#word(ahead + 1)];
    if (!this.isExpectation) return false;
    return word === 'to' ? VERBS_AFTER_HELPER.test(next) : /^expects?$/.test(word) && next === 'to';
  }
}

/** None where the text cannot be split into words. */
export function parseSentence(text: string): Sentence | undefined {
  const line = tokenize(text);
  if (!line) return undefined;
  const { parts, isExpectation } = new Parser(joinClicks(line.tokens).flatMap(splitContraction));
  return { ...line, parts, isExpectation };
}

/** `I click "OK" in the dialog` for `in the dialog, I click "OK"`. None for any other order. */
export function withScopeLast({ tokens }: Sentence): Sentence | undefined {
  const end = tokens.findIndex((one) => one.text === ',' || words.PRONOUNS.has(wordOf(one)));
  if (end < 2 || !words.SCOPE_WORDS.has(wordOf(tokens[0]))) return undefined;
  const rest = tokens.slice(end + Number(tokens[end]!.type === 'mark'));
  return parseSentence(
    `${joinTokens(rest)} ${wordOf(tokens[0])} ${joinTokens(tokens.slice(1, end))}`,
  );
}
