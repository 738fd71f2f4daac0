// The plainest text that a pattern matches, for completion.
import {
  hasGap,
  patternTree,
  termsFrom,
  type FindTerm,
  type PatternNode,
} from '@ember-yadda/core/-private/analysis';

/** Literal text, or a gap for the user to fill. A choice of words is filled with its first already. */
export type Piece = string | { gap: string; isChoice?: true };

export function asText(pieces: Piece[]): string {
  return pieces.map((piece) => (typeof piece === 'string' ? piece : piece.gap)).join('');
}

/** A term brings its quotes and spaces along. One that is only a choice of words is written out. */
function ofTerm(name: string, inner: PatternNode[]): Piece[] {
  const pieces = piecesOf(inner);
  if (!hasGap(inner)) return [{ gap: asText(pieces), isChoice: true }];
  const gaps = pieces.filter((piece) => typeof piece !== 'string');
  return gaps.length === 1
    ? pieces.map((piece) => (piece === gaps[0] ? { gap: name } : piece))
    : [{ gap: name }];
}

function piecesOf(nodes: PatternNode[]): Piece[] {
  return nodes.flatMap((node): Piece | Piece[] => {
    if (typeof node === 'string') return node;
    if ('term' in node) return ofTerm(node.term, node.inner);
    if ('choices' in node) return node.isOptional ? [] : piecesOf(node.choices[0]!);
    if (node.gap === 'string') return ['"', { gap: 'text' }, '"'];
    return node.gap === 'any' ? { gap: 'text' } : node;
  });
}

/** Up to the end of its first line. */
export function phraseOf(pattern: string, findTerm: FindTerm = termsFrom()): Piece[] {
  const pieces = piecesOf(patternTree(pattern, findTerm));
  return pieces.includes('\n') ? pieces.slice(0, pieces.indexOf('\n')) : pieces;
}
