import { createRequire } from 'node:module';
import { UsageError } from './usage-error.ts';

const versionIn = (manifest: string): string =>
  (createRequire(import.meta.url)(manifest) as { version: string }).version;

export function version(): string {
  return versionIn('../../package.json');
}

/** The two share internals, which any release may change. */
export function refuseOtherCore(): void {
  let ofCore: string;
  try {
    ofCore = versionIn('@ember-yadda/core/package.json');
  } catch {
    throw new UsageError(
      `@ember-yadda/core is not installed. Add this development dependency to the app: @ember-yadda/core@${version()}`,
    );
  }
  if (ofCore !== version())
    throw new UsageError(
      `@ember-yadda/cli is ${version()}, but @ember-yadda/core is ${ofCore}. Install the same version of both.`,
    );
}
