// The JSDoc above a key describes the definition. The step reference is made with this too.
import type { Script } from './parse-script.ts';

export interface Documentation {
  description: string;
  examples: string[];
}

/** @param offset Where the documented code starts. */
export function documentationAt({ source, comments }: Script, offset: number): Documentation {
  const comment = comments.findLast(({ end }) => end <= offset);
  const isDoc =
    comment?.type === 'Block' &&
    comment.value.startsWith('*') &&
    source.text.slice(comment.end, offset).trim() === '';
  const text = isDoc ? comment.value.replace(/\r/g, '').replace(/^[ \t]*\* ?/gm, '') : '';
  const sections = text.split(/^ ?(?=@(?:example|param|returns?|throws|see|deprecated)\b)/m);
  return {
    description: (sections[0]?.startsWith('@') ? '' : (sections[0] ?? ''))
      .trim()
      .replaceAll('\n', ' '),
    examples: sections
      .filter((section) => section.startsWith('@example'))
      .map((section) => section.slice('@example'.length).trim()),
  };
}
