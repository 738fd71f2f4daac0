import type { Step, StepKind } from '../model/feature.ts';
import { isOneTypoApart } from '../text/nearest.ts';
import type { Definition } from './definitions.ts';
import { expandPattern } from './pattern.ts';

const MOST_WORDS = 100;

function wordsOf(text: string): string[] {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.filter((word) => !['a', 'an', 'the', 'i'].includes(word));
}

/** Every word that the definition allows, in alternatives and in its own terms too. */
function vocabularyOf({ pattern, findTerm }: Definition): Set<string> {
  const { source } = expandPattern(pattern, (name) => {
    const term = findTerm(name);
    return 'read' in term ? { pattern: '' } : term;
  });
  return new Set(wordsOf(source.replace(/\\.|\[.*?\]/g, ' ')));
}

/** Up to three definitions that share words with the step. Rare words count most. */
export function nearestDefinitions(
  step: Step,
  kind: StepKind,
  definitions: Definition[],
): Definition[] {
  const written = wordsOf(step.text.replace(/"[^"]*"/g, '')).slice(0, MOST_WORDS);
  const isWritten = (word: string): boolean =>
    written.some((other) => other === word || (word.length > 3 && isOneTypoApart(other, word)));
  const shared = definitions.map((definition) => [...vocabularyOf(definition)].filter(isWritten));
  const uses = new Map<string, number>();
  for (const word of shared.flat()) uses.set(word, (uses.get(word) ?? 0) + 1);

  return definitions
    .flatMap((definition, at) => {
      const weights = shared[at]!.map((word) => 1 + 2 / uses.get(word)!);
      const missing = wordsOf(definition.signature).filter((word) => !isWritten(word));
      const score = weights.reduce(
        (sum, weight) => sum + weight,
        Number(definition.keyword === kind),
      );
      return weights.length > 0 ? [{ definition, score: score - missing.length / 2 }] : [];
    })
    .sort((a, b) => b.score - a.score)
    .slice(0, 3)
    .map(({ definition }) => definition);
}
