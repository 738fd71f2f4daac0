import type { GherkinDocument } from '@cucumber/messages';
import { parseGherkin } from './gherkin/parse-gherkin.ts';
import { Refusal } from './read-error.ts';
import type { Dialect, Source } from './source.ts';

export function parseDocument(source: Source): { document: GherkinDocument; dialect: Dialect } {
  const document = parseGherkin(source);
  if (document instanceof Refusal) throw document;
  return { document, dialect: 'gherkin' };
}
