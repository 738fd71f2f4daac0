// Modules that existing tests import, but that are gone or do not load in today's Ember apps.
import { findLegacyAnnotations } from '../app/app-layout.ts';
import type { Options } from '../../shared/model/options.ts';

/** What to import instead, by the specifier as it is written. */
export type StandIns = Record<string, string>;

const ours = (name: string): string => `@ember-yadda/core/-private/${name}`;

export function standInsFor({ root, options }: { root: string; options: Options }): StandIns {
  const isMocha = options.framework === 'mocha';
  return {
    yadda: ours('yadda'),
    'ember-cli-yadda': ours('yadda'),
    'ember-cli-yadda/test-support': ours('yadda'),
    ...(isMocha && { 'ember-mocha': ours('ember-mocha') }),
    // ember-mocha made Mocha's globals importable.
    ...(isMocha && findLegacyAnnotations(root) && { mocha: ours('mocha-interface') }),
  };
}

const IMPORT = /^([ \t]*(?:import|export)\b[^;'"`]*?\bfrom\s*(['"]))([^'"\n]+)(?=\2)/gm;

/** For the classic build, which has no aliases. Lines keep their numbers. */
export function withStandIns(code: string, standIns: StandIns): string {
  return code.replace(IMPORT, (statement, start: string, _quote, name: string) =>
    Object.hasOwn(standIns, name) ? start + standIns[name] : statement,
  );
}
