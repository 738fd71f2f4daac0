import { createHash } from 'node:crypto';
import type { GherkinDocument, Pickle } from '@cucumber/messages';
import { DEFAULT_OPTIONS, type Options } from '../../shared/model/options.ts';
import { compilePickles } from './compile-pickles.ts';
import { checkScenarioCount } from './count-scenarios.ts';
import { checkDecoding, decode } from './decode.ts';
import { languageOf } from './language/language-of.ts';
import { vocabularyOf } from './language/vocabulary.ts';
import { checkFileSize } from './limits.ts';
import { checkForLostHeaders } from './lost-headers.ts';
import { parseDocument } from './parse-document.ts';
import { Refusal, toReadError, type ReadError } from './read-error.ts';
import { noteSlips } from './slips/find-slips.ts';
import type { Dialect, Source } from './source.ts';

/** A feature file as Cucumber Messages. With errors, it has no document and no pickles. */
export interface Reading {
  uri: string;
  /** The decoded source, with `\n` line ends. */
  text: string;
  dialect: Dialect;
  /** Gherkin's code for the file's language. */
  language: string;
  document?: GherkinDocument;
  pickles: Pickle[];
  errors: ReadError[];
}

/**
 * Reads a feature file in standard Gherkin or in Yadda's dialect, and never throws.
 * Pass the file's bytes where you have them: a string has lost any encoding but UTF-8.
 *
 * @example
 * const { pickles, errors } = readFeature(readFileSync(path), path);
 */
export function readFeature(
  content: string | Uint8Array,
  uri: string,
  options: Partial<Options> = {},
): Reading {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const settings: Options = { ...DEFAULT_OPTIONS, ...Object.fromEntries(given) };
  const reading: Reading = {
    uri,
    text: '',
    dialect: settings.dialect === 'yadda' ? 'yadda' : 'gherkin',
    language: DEFAULT_OPTIONS.language,
    pickles: [],
    errors: [],
  };
  let lines: string[] = [];
  try {
    checkFileSize(content);
    const { text, isGuess } = decode(content);
    reading.text = text;
    lines = text.split('\n');
    reading.language = languageOf(lines, settings.language);
    checkDecoding(lines, isGuess, reading.language);

    const vocabulary = vocabularyOf(reading.language);
    const source: Source = { uri, text, lines, options: settings, vocabulary, newId: idsFor(uri) };
    checkScenarioCount(source);
    const { document, dialect } = parseDocument(source);
    checkForLostHeaders(document, source);
    const pickles = compilePickles(document, dialect, source);
    const placed = { ...document, uri };
    noteSlips(placed, dialect, source);
    return { ...reading, dialect, document: placed, pickles };
  } catch (error) {
    return { ...reading, errors: [toReadError(asRefusal(error), uri, lines)] };
  }
}

/** The same on every machine, and unlike any other file's, so that reports can be merged. */
function idsFor(uri: string): () => string {
  const prefix = createHash('sha256').update(uri).digest('hex').slice(0, 12);
  let count = 0;
  return () => `${prefix}-${count++}`;
}

// One unreadable file must not stop a dev server, even when the fault is ours.
function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const problem = `The parser crashed on this file: ${String(error).slice(0, 200)}`;
  return new Refusal({ line: 1 }, problem, 'Please report this as a bug in ember-yadda.');
}
