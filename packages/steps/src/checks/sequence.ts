import { check, listOf, plainText, quote } from '@ember-yadda/core/step-kit';

/**
 * Compares all of a list with the texts, in order. Negated, none of the texts may be in it.
 * @param actual For each entry, the ways to read it.
 */
export function checkSequence(
  subject: string,
  noun: string,
  actual: string[][],
  negated: boolean,
  texts: string[],
): void {
  const wanted = texts.map(plainText);
  const readings = actual.map((ways) => ways.map(plainText));
  const holds = negated
    ? wanted.some((text) => readings.flat().includes(text))
    : readings.length === wanted.length && wanted.every((text, at) => readings[at]!.includes(text));
  check(holds, negated, {
    subject,
    claim: `have ${negated ? 'any of ' : ''}the ${noun}s ${listOf(wanted.map(quote))}`,
    found: `it has ${listOf(readings.map(([text]) => quote(text)))}`,
  });
}
