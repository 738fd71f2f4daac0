import { fixtureFiles, FIXTURES } from '../../shared/steps/fixture-files.ts';
import { quote } from '../../shared/text/wording.ts';

/**
 * The content of a file in `tests/fixtures`. The build reads those that a feature or a `.steps` file names.
 * @example 'When I drop $string on $element': (path, target) => drop(readFixture(path), target)
 */
export function readFixture(path: string): Uint8Array<ArrayBuffer> {
  const { base64, problem } = fixtureFiles.get(path) ?? {};
  if (base64 !== undefined) return Uint8Array.from(atob(base64), (one) => one.charCodeAt(0));
  throw new Error(
    problem ??
      `The build has not found a file ${quote(path)} in ${FIXTURES}. It includes only files whose paths are written out in a feature or a .steps file. Write the path there, not in a variable or a script.`,
  );
}
