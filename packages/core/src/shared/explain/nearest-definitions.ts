import type { Step, StepKind } from '../model/feature.ts';
import type { Definition } from '../match/definitions.ts';
import { withoutQuoted } from '../text/quoted.ts';
import { vocabularyOf, wordsOf, wordTest } from './step-words.ts';

/** Up to three definitions that share words with the step. Rare words count most. */
export function nearestDefinitions(
  step: Step,
  kind: StepKind,
  definitions: Definition[],
): Definition[] {
  const isWritten = wordTest(withoutQuoted(step.text).replace(/`.*?`/g, ''));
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
