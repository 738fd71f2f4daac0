import { terms } from '@ember-yadda/core/step-kit';

const ORDINALS = 'first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth';

function toIndex(ordinal = 'first'): number {
  const position = parseInt(ordinal) || ORDINALS.split('|').indexOf(ordinal) + 1;
  if (position > 0) return position - 1;
  throw new Error(`There is no ${ordinal} item: the first is the 1st.`);
}

/** The second argument of every `defineSteps` in this package. */
export const options = {
  package: '@ember-yadda/steps-power-select',
  retry: true,
  terms: {
    shouldOrNot: terms.shouldOrNot,
    /** A number, or `NO` or `no` for zero. */
    count: ['(NO|no|\\d+)', (count: string): number => Number(count) || 0],
    /** An article, an ordinal or both: `the`, `2nd`, `the second`. With no ordinal, the first. */
    nth: [`[Aa]n?|[Tt]he|(?:(?:[Aa]n?|[Tt]he) )?(\\d+(?:st|nd|rd|th)|${ORDINALS})`, toIndex],
  },
} as const;
