import type { Tag } from '@cucumber/messages';
import { Refusal } from '../read-error.ts';
import type { Line, LineReader } from './line-reader.ts';

// A tag that ends at the next tag, at a comment or with the line: `@a`, `@a@b`, `@a=1 @b # why`.
const SHORT_TAG = /@[^\s@=]+(?:=\S*(?=\s+@|\s+#\s|$)|(?=\s*@|\s+#|$))\s*/y;
// Yadda's own form, whose value is the rest of the line.
const LONG_TAG = /^@\s*([^\s=]+)\s*(?:=(.*))?$/s;

/** Takes the annotation lines that come next, if any do. */
export function readTags(reader: LineReader): Tag[] {
  const tags: Tag[] = [];
  for (let line; (line = reader.peekPastBlanks()) && line.kind === 'tags'; reader.take()) {
    for (const tag of tagsOn(line)) tags.push({ ...tag, id: reader.source.newId() });
  }
  return tags;
}

function* tagsOn({ text, indent, location: { line } }: Line): Generator<Omit<Tag, 'id'>> {
  for (let at = 0; at < text.length && text[at] !== '#';) {
    const location = { line, column: indent + at + 1 };
    SHORT_TAG.lastIndex = at;
    const short = SHORT_TAG.exec(text)?.[0];
    if (short) {
      yield { location, name: short.trimEnd() };
      at += short.length;
      continue;
    }
    const [, name, value] = LONG_TAG.exec(text.slice(at)) ?? [];
    if (!name) {
      throw new Refusal(
        location,
        "An annotation's name must be one word.",
        'Write @two-words, or @name = any text. Only an annotation may begin its line with @.',
      );
    }
    yield { location, name: value === undefined ? `@${name}` : `@${name}=${value.trim()}` };
    return;
  }
}

export function danglingTag(tag: Tag): Refusal {
  return new Refusal(
    tag.location,
    `The annotation ${tag.name.slice(0, 60)} is not followed by anything that it can apply to.`,
    'Put it just above a feature, rule, scenario, examples table or example row, or remove it.',
  );
}
