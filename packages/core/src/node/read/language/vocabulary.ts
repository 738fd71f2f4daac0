// The keywords of one language, Gherkin's and Yadda's together, found in any letter case.
import { dialects } from '@cucumber/gherkin';
import type { Keywords } from '../../../shared/model/feature.ts';
import { escapeRegExp } from '../../../shared/text/escape-regexp.ts';
import { YADDA_LOCALISATIONS, type Localisation } from './yadda-localisations.ts';

export type HeaderKind = 'feature' | 'rule' | 'background' | 'scenario' | 'examples';

export interface Header {
  /** Two where the dialects disagree: `Exemple:` is Gherkin's scenario and Yadda's examples. */
  kinds: HeaderKind[];
  keyword: string;
  name: string;
  /** Whether Yadda itself knows the keyword. */
  isYaddas: boolean;
}

export interface KeywordedText {
  keyword: string;
  kind: Keywords[string];
  text: string;
}

type Dialect = (typeof dialects)[string];

const LONGEST_HEADER = 60;
const vocabularies = new Map<string, Vocabulary>();

export function vocabularyOf(code: string): Vocabulary {
  const vocabulary = vocabularies.get(code) ?? new Vocabulary(code);
  vocabularies.set(code, vocabulary);
  return vocabulary;
}

export class Vocabulary {
  readonly code: string;
  /** Gherkin's own keywords. */
  readonly gherkin: Dialect;
  /** Every step keyword, with its first letter in either case. */
  readonly keywords: Keywords = {};
  readonly #kinds = new Map<string, Keywords[string]>();
  readonly #headers = new Map<string, Pick<Header, 'kinds' | 'isYaddas'>>();
  readonly #stepKeyword: RegExp;

  constructor(code: string) {
    const gherkin = (this.gherkin = dialects[code]!);
    this.code = code;
    const yaddas = (part: keyof Localisation): string[] =>
      YADDA_LOCALISATIONS[code]?.[part].split(',').filter(Boolean) ?? [];
    const spaced = (part: keyof Localisation): string[] => yaddas(part).map((word) => `${word} `);

    this.#addSteps('Given', [...gherkin.given, ...spaced('given')]);
    this.#addSteps('When', [...gherkin.when, ...spaced('when')]);
    this.#addSteps('Then', [...gherkin.then, ...spaced('then')]);
    this.#addSteps('Any', [...gherkin.and, ...gherkin.but, ...spaced('and')]);
    const longestFirst = Object.keys(this.keywords).sort((a, b) => b.length - a.length);
    this.#stepKeyword = new RegExp(`^(?:${longestFirst.map(escapeRegExp).join('|')})`, 'i');

    this.#addHeaders('rule', gherkin.rule, false);
    this.#addHeaders('scenario', gherkin.scenarioOutline, false);
    for (const kind of ['feature', 'background', 'scenario', 'examples'] as const) {
      this.#addHeaders(kind, gherkin[kind], false);
      this.#addHeaders(kind, yaddas(kind), true);
    }
  }

  /** Reads a trimmed line as a header, if it is one. */
  header(line: string): Header | undefined {
    const colon = line.indexOf(':');
    if (colon < 0 || colon > LONGEST_HEADER) return undefined;
    const keyword = line.slice(0, colon);
    const known = this.#headers.get(foldCase(keyword));
    return known && { ...known, keyword, name: line.slice(colon + 1).trim() };
  }

  /** Parts a trimmed line into its step keyword and the rest, if it has a keyword. */
  step(line: string): KeywordedText | undefined {
    const keyword = this.#stepKeyword.exec(line)?.[0];
    if (keyword === undefined) return undefined;
    return { keyword, kind: this.kindOf(keyword), text: line.slice(keyword.length).trim() };
  }

  kindOf(keyword: string): Keywords[string] {
    return this.#kinds.get(foldCase(keyword)) ?? 'Any';
  }

  #addSteps(kind: Keywords[string], keywords: string[]): void {
    for (const keyword of keywords) {
      const isShared = (this.#kinds.get(foldCase(keyword)) ?? kind) !== kind;
      const finalKind = isShared ? 'Any' : kind;
      this.#kinds.set(foldCase(keyword), finalKind);
      this.keywords[keyword] = finalKind;
      this.keywords[keyword.charAt(0).toLowerCase() + keyword.slice(1)] = finalKind;
    }
  }

  #addHeaders(kind: HeaderKind, keywords: readonly string[], isYaddas: boolean): void {
    for (const keyword of keywords) {
      const known = this.#headers.get(foldCase(keyword));
      this.#headers.set(foldCase(keyword), {
        kinds: [...new Set([...(known?.kinds ?? []), kind])],
        isYaddas: isYaddas || (known?.isYaddas ?? false),
      });
    }
  }
}

// Upper case, as it makes one letter of Greek's two sigmas and of Turkish's ı and i.
function foldCase(keyword: string): string {
  return keyword.toUpperCase();
}
