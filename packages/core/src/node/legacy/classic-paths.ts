// In the classic build, `tests/` lies inside `app/`. A legacy suite's relative imports count on it.
import { posix } from 'node:path';
import { findLegacyAnnotations, findScript } from '../app/app-layout.ts';

/** The file in `app/` that a legacy test means by, say, `../../config/environment`. */
export function appScriptFor(
  root: string,
  importer: string,
  specifier: string,
): string | undefined {
  const target = posix.join(posix.dirname(importer), specifier);
  const leavesTests = importer.startsWith('tests/') && !/^(?:tests|\.\.)\//.test(target);
  if (!leavesTests || !findLegacyAnnotations(root)) return undefined;
  return findScript(root, `app/${target}`, `app/${target}/index`);
}
