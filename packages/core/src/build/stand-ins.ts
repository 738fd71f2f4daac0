// Modules that existing tests import, but that do not load in today's Ember apps.
import type { Options } from '../model/options.ts';

const ours = (name: string): string => `@ember-yadda/core/-private/${name}`;

/** What to import instead, by the specifier as it is written. */
export function standInsFor({ framework }: Options): Record<string, string> {
  return {
    ...(framework === 'mocha' && { 'ember-mocha': ours('ember-mocha') }),
  };
}
