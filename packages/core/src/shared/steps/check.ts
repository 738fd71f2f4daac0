/** The parts of "Expected <subject> [not] to <claim>, but <found>." */
interface Wording {
  subject: string;
  claim: string;
  found?: string;
}

/**
 * Throws unless the claim holds or, if it is negated, does not. So a check is written once.
 * @example check(box.open, negated, { subject: `"${label}"`, claim: 'be open' });
 */
export function check(holds: boolean, negated: boolean, { subject, claim, found }: Wording): void {
  // Not `holds !== negated`, which any value but a boolean would pass.
  if (negated ? !holds : holds) return;
  const message = `Expected ${subject} ${negated ? 'not ' : ''}to ${claim}${found ? `, but ${found}` : ''}.`;
  throw failedCheck(message);
}

/** Reports leave out the stack of such an error, since its message says all. */
export function failedCheck(message: string): Error {
  return Object.assign(new Error(message), { name: 'AssertionError' });
}
