import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_OPTIONS, OptionsError, type Options } from '../../shared/model/options.ts';
import { checkOptions } from './check-options.ts';
import { legacyDefaults, readLegacyOptions } from '../legacy/legacy-options.ts';

/**
 * The app's options: those under `"ember-yadda"` in its package.json, then the `fallbacks` (a
 * legacy suite's, from ember-cli-build.js), then the defaults.
 */
export function loadOptions(
  appRoot: string,
  fallbacks: Partial<Options> = readLegacyOptions(appRoot),
): Options {
  const manifest = join(appRoot, 'package.json');
  return {
    ...DEFAULT_OPTIONS,
    ...legacyDefaults(appRoot),
    ...checkOptions(fallbacks, '"ember-cli-yadda" in ember-cli-build.js'),
    ...checkOptions(readSection(manifest) ?? {}, `"ember-yadda" in ${manifest}`),
  };
}

function readSection(manifest: string): unknown {
  if (!existsSync(manifest)) return undefined;
  try {
    // TextDecoder drops a byte-order mark, which npm allows and JSON.parse does not.
    const json = new TextDecoder().decode(readFileSync(manifest));
    return (JSON.parse(json) as Record<string, unknown>)['ember-yadda'];
  } catch (cause) {
    throw new OptionsError(`${manifest} cannot be read: ${(cause as Error).message}`, { cause });
  }
}
