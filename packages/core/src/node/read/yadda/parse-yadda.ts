// Yadda's dialect, and all of Gherkin's syntax beside it, read into Cucumber's document.
import type {
  Background,
  Feature,
  FeatureChild,
  GherkinDocument,
  Rule,
  Scenario,
  Tag,
} from '@cucumber/messages';
import type { HeaderKind } from '../language/vocabulary.ts';
import { noFeature } from '../lost-headers.ts';
import { Refusal } from '../read-error.ts';
import type { Source } from '../source.ts';
import { tidyLine } from '../tidy-line.ts';
import { SEPARATOR } from './example-columns.ts';
import { LineReader, type Line } from './line-reader.ts';
import { readExamples } from './read-examples.ts';
import { readSteps } from './read-steps.ts';
import { danglingTag, readTags } from './read-tags.ts';

type Head = Pick<Scenario, 'id' | 'location' | 'tags' | 'keyword' | 'name'>;

/** Throws a `Refusal` at the first mistake. */
export function parseYadda(source: Source): GherkinDocument {
  const reader = new LineReader(source);
  return { feature: readWholeFeature(reader), comments: reader.comments };
}

function readWholeFeature(reader: LineReader): Feature | undefined {
  const { source } = reader;
  const first = reader.peekPastBlanks();
  if (!first) return undefined;
  const preamble = readDescription(reader, ['feature', 'rule', 'background', 'scenario']);
  if (!source.lines.some((line) => source.vocabulary.header(tidyLine(line).trim()))) {
    throw noFeature(source, first.location);
  }

  // `Feature:` is optional.
  const { location, tags, keyword, name } = takeHead(reader, 'feature') ?? {
    location: first.location,
    tags: [],
    keyword: source.vocabulary.gherkin.feature[0] ?? '',
    name: '',
  };
  const description = [preamble, readDescription(reader)].filter(Boolean).join('\n');
  const children = readChildren(reader, []);
  const inherited = children[0]?.background ? [children[0].background] : [];
  for (let head; (head = takeHead(reader, 'rule'));) {
    const rule: Rule = {
      ...head,
      description: readDescription(reader),
      children: readChildren(reader, inherited),
    };
    children.push({ rule });
  }
  refuseLeftovers(reader);
  return { location, tags, language: source.vocabulary.code, keyword, name, description, children };
}

function readChildren(reader: LineReader, inherited: Background[]): FeatureChild[] {
  const background = readBackground(reader);
  const backgrounds = background ? [...inherited, background] : inherited;
  const children: FeatureChild[] = background ? [{ background }] : [];
  for (let head; (head = takeHead(reader, 'scenario'));) {
    children.push({ scenario: readScenario(reader, head, backgrounds) });
  }
  return children;
}

function readBackground(reader: LineReader): Background | undefined {
  const head = takeHead(reader, 'background');
  if (!head) return undefined;
  const { tags, ...rest } = head;
  if (tags[0]) throw danglingTag(tags[0]);
  return { ...rest, description: '', steps: readSteps(reader) };
}

function readScenario(reader: LineReader, head: Head, backgrounds: Background[]): Scenario {
  const scenario: Scenario = { ...head, description: '', steps: readSteps(reader), examples: [] };
  const tables = [];
  for (let next; (next = takeHead(reader, 'examples'));) {
    tables.push(readExamples(reader, next, { scenario, backgrounds }));
  }
  return { ...scenario, examples: tables.flat() };
}

function readDescription(
  reader: LineReader,
  until: HeaderKind[] = ['rule', 'background', 'scenario'],
): string {
  const lines: string[] = [];
  reader.peekPastBlanks();
  for (let line; (line = reader.peek()); reader.take()) {
    if (line.kind === 'tags' || line.header?.kinds.some((kind) => until.includes(kind))) break;
    lines.push(line.raw);
  }
  return lines.join('\n').trimEnd();
}

/** Takes the next header and the annotations above it, if it is of that kind. */
function takeHead(reader: LineReader, kind: HeaderKind): Head | undefined {
  if (!reader.lookAhead(() => isNext(reader, kind))) return undefined;
  const tags: Tag[] = readTags(reader);
  const { location, header } = reader.peek()!;
  reader.take();
  return {
    id: reader.source.newId(),
    location,
    tags,
    keyword: header!.keyword,
    name: header!.name,
  };
}

function isNext(reader: LineReader, kind: HeaderKind): boolean {
  while (reader.peekPastBlanks()?.kind === 'tags') reader.take();
  const header = reader.peek()?.header;
  if (!header?.kinds.includes(kind)) return false;
  if (kind !== 'examples' || !header.kinds.includes('scenario')) return true;

  // `Exemple:` and its like head a table in Yadda, and a scenario in Gherkin.
  reader.take();
  const below: Line | undefined = reader.peekPastBlanks();
  if (below?.kind !== 'text') return below?.kind === 'dashes';
  return !reader.source.vocabulary.step(below.text) && (!header.name || SEPARATOR.test(below.text));
}

const MISPLACED: Partial<Record<HeaderKind, [problem: string, mend: string]>> = {
  feature: [
    'A file holds one feature, whose header comes first.',
    'Move it to the top, or to a file of its own.',
  ],
  background: [
    'A feature or rule has one background, before its scenarios.',
    'Move these steps there.',
  ],
  examples: ['These examples belong to no scenario.', "Put them below a scenario's steps."],
};

function refuseLeftovers(reader: LineReader): void {
  const [tag] = readTags(reader);
  const line = reader.peek();
  const misplaced = MISPLACED[line?.header?.kinds[0] ?? 'scenario'];
  if (line && misplaced) throw new Refusal(line.location, ...misplaced);
  if (tag) throw danglingTag(tag);
  if (line)
    throw new Refusal(
      line.location,
      'This line is not part of any scenario, background or table.',
      'Remove it.',
    );
}
