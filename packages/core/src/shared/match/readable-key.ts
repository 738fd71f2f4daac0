// A key for those who do not read regular expressions: `When I click [on] <element>`.
import { termsFrom, type FindTerm } from './terms.ts';
import { hasGap, patternTree, type PatternNode } from './pattern-tree.ts';

const GAPS: Record<string, string> = { string: '"<text>"', any: '<text>', integer: '<number>' };

function ofChoices(choices: PatternNode[][], isOptional: boolean): string {
  const written = choices.map((choice) =>
    write(choice).replace(/:?\n.*/s, (end) => end.replace('\n', ' ') + ' below'),
  );
  // `not` and `NOT` are one choice.
  const distinct = [
    ...new Map(written.map((one) => [one.trim().toLowerCase(), one.trim()])).values(),
  ];
  const [before, after] = [/^ /, / $/].map((edge) => (edge.test(written[0]!) ? ' ' : ''));
  const words = distinct.filter(Boolean).join(' / ');
  if (isOptional || distinct.includes('')) return `${before}[${words}]${after}`;
  return before + (distinct.length > 1 ? `(${words})` : words) + after;
}

function write(nodes: PatternNode[]): string {
  return nodes
    .map((node) => {
      if (typeof node === 'string') return node;
      if ('gap' in node) return GAPS[node.gap] ?? `<${node.gap}>`;
      if ('choices' in node) return ofChoices(node.choices, node.isOptional);
      if (!hasGap(node.inner)) return write(node.inner);
      return `${/^[ [(]* /.test(write(node.inner)) ? ' ' : ''}<${node.term}>`;
    })
    .join('');
}

/** `[optional]`, `(one / other)` and `<gap>`. Without `findTerm`, only built-in terms are known. */
export function readableKey(key: string, findTerm: FindTerm = termsFrom()): string {
  const [, keyword = '', pattern = key] = /^((?:Given|When|Then|Define)\s+)([^]*)/.exec(key) ?? [];
  const words = write(patternTree(pattern, findTerm)).replace(/\n(.*)/s, ' $1 below');
  return (keyword.startsWith('Define') ? '* ' : keyword) + words.replaceAll('\n', ' ');
}
