// What the app's steps files, dictionary, labels and annotations hold. An edit to any script
// discards the whole of it.
import {
  misnamedTerms,
  STEPS_EXTENSION,
  type Dictionary,
} from '@ember-yadda/core/-private/analysis';
import type { Reading } from '@ember-yadda/core/-private/reader';
import type { AppSources } from '../app-sources.ts';
import { Modules } from '../evaluate/modules.ts';
import { KnownObject, unknownFrom, type Unknown } from '../evaluate/values.ts';
import type { Finding } from '../finding.ts';
import { remember } from '../remember.ts';
import type { ImportResolver } from '../scripts/resolve-import.ts';
import { coreModel } from './core-model.ts';
import { gherkinModel } from './gherkin-model.ts';
import { StandIns } from './stand-ins.ts';
import { buildStepSet, type StepSet } from './step-set.ts';

export function noteOn({ place, reason }: Unknown, consequence: string): Finding {
  return { rule: 'not-analysed', place, message: `${reason} ${consequence}` };
}

export class AppScripts {
  readonly modules: Modules;
  readonly #standIns = new StandIns();
  readonly #sets = new Map<string, StepSet>();
  readonly #dictionaries = new Map<string | undefined, [KnownObject, Dictionary]>();

  constructor(sources: AppSources, resolver: ImportResolver, read: (file: string) => Reading) {
    const core = coreModel(this.#standIns);
    this.modules = new Modules(sources, resolver, {
      named: (specifier) => (specifier === '@ember-yadda/core' ? core : undefined),
      ofFile: (file) =>
        file.endsWith(STEPS_EXTENSION) ? gherkinModel(file, read(file)) : undefined,
    });
  }

  /** The default export of a file that should export an object. */
  objectIn(file: string | undefined): KnownObject {
    if (!file) return new KnownObject();
    const { value, site } = this.modules.defaultExportOf(file);
    return new KnownObject().spread(
      value instanceof KnownObject ? value : unknownFrom([value], site),
      site,
    );
  }

  stepSet(file: string, dictionaryFile: string | undefined): StepSet {
    return remember(this.#sets, file, () => {
      const [terms, dictionary] = remember(this.#dictionaries, dictionaryFile, () => {
        const object = this.objectIn(dictionaryFile);
        return [object, this.#standIns.dictionaryOf(object)];
      });
      const set = buildStepSet(file, this.objectIn(file), dictionary, this.#standIns);
      set.gaps.push(...terms.gaps);
      set.findings.push(
        ...[...terms.entries.values()].flatMap(({ key, place }) =>
          misnamedTerms({ [key]: '' }).map((message): Finding => ({
            rule: 'broken-definition',
            place,
            message,
          })),
        ),
        ...set.gaps.map((gap) => noteOn(gap, 'Steps that depend on it cannot be checked.')),
        ...[...this.#standIns.unknownTerms].map((term) =>
          noteOn(term, 'It is taken to match any text.'),
        ),
      );
      return set;
    });
  }
}
