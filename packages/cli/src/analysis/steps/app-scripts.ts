// What the app's steps files, dictionary, labels and annotations hold. An edit to any of them
// discards the whole of it.
import {
  describeValue,
  localisationFor,
  misnamedTerms,
  STEPS_EXTENSION,
  type Dictionary,
  type Keywords,
} from '@ember-yadda/core/-private/analysis';
import type { Options, Reading } from '@ember-yadda/core/-private/reader';
import type { AppSources } from '../app-sources.ts';
import { call } from '../evaluate/calls.ts';
import { Modules } from '../evaluate/modules.ts';
import {
  Closure,
  KnownObject,
  Model,
  placeOfSite,
  textOf,
  Unknown,
  unknownFrom,
} from '../evaluate/values.ts';
import type { Finding } from '../finding.ts';
import { remember } from '../../storage/remember.ts';
import type { ImportResolver } from '../scripts/resolve-import.ts';
import { coreModel, librariesIn } from './core-model.ts';
import { gherkinModel } from './gherkin-model.ts';
import { StandIns } from './stand-ins.ts';
import { setOfHash, setOfLibraries, type SetInputs, type StepSet } from './step-set.ts';
import { yaddaModel } from './yadda-model.ts';

const RUNNERS_OWN_LIBRARY =
  /^(?!\s*(?:\/\/|\/?\*)).*(?:\.library\(|\bLibrary\(|\bYadda\(\s*\[|\.requires\()/;

export function noteOn({ place, reason }: Unknown, consequence: string): Finding {
  return { rule: 'not-analysed', place, message: `${reason} ${consequence}` };
}

/** What the scripts need to know of the rest of the app. */
interface App {
  sources: AppSources;
  options(): Options;
  keywords(): Keywords;
  read(file: string): { reading: Reading };
  legacyAnnotations(): string | undefined;
}

interface Terms {
  dictionary: Dictionary;
  gaps: Set<Unknown>;
  findings: Finding[];
}

export class AppScripts {
  readonly modules: Modules;
  readonly #app: App;
  readonly #standIns = new StandIns();
  readonly #sets = new Map<string, StepSet>();
  #terms: Terms | undefined;

  constructor(app: App, resolver: ImportResolver) {
    this.#app = app;
    const yadda = yaddaModel(this.#standIns, localisationFor(app.options().language));
    const models = new Map([
      ['@ember-yadda/core', coreModel(this.#standIns)],
      ['yadda', yadda],
      ['ember-cli-yadda', yadda],
      ['ember-cli-yadda/test-support', yadda],
    ]);
    this.modules = new Modules(app.sources, resolver, {
      named: (specifier) => models.get(specifier),
      ofFile: (file) =>
        file.endsWith(STEPS_EXTENSION) ? gherkinModel(file, app.read(file).reading) : undefined,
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
      const { dictionary, gaps, findings } = (this.#terms ??= this.#readTerms(dictionaryFile));
      const set = this.#readSteps({
        file,
        dictionary,
        keywords: this.#app.keywords(),
        wording: this.#app.options().wording,
        standIns: this.#standIns,
      });
      if (set.matchers.length > 0) set.gaps.push(...gaps);
      set.gaps.push(...this.#librariesOfRunner());
      set.findings.push(
        ...findings,
        ...set.gaps.map((gap) => noteOn(gap, 'Steps that depend on it cannot be checked.')),
        ...[...this.#standIns.unknownTerms].map((term) =>
          noteOn(term, 'The term is assumed to match any text.'),
        ),
      );
      return set;
    });
  }

  /** A custom `runScenario` may make a library, or pass Yadda several. */
  #librariesOfRunner(): Unknown[] {
    const file = this.#app.legacyAnnotations();
    const source = file === undefined ? undefined : this.#app.sources.text(file);
    const line = source?.text.split('\n').findIndex((text) => RUNNERS_OWN_LIBRARY.test(text)) ?? -1;
    const reason =
      'This runner uses a Yadda library of its own, which cannot be analysed without running it.';
    return source && line >= 0 ? [new Unknown(source.placeOn(line + 1), reason)] : [];
  }

  #readTerms(file: string | undefined): Terms {
    const terms = this.objectIn(file);
    const findings: Finding[] = [];
    for (const { key, place } of [...terms.entries.values()]) {
      for (const message of misnamedTerms({ [key]: '' })) {
        findings.push({ rule: 'broken-definition', place, message });
        terms.entries.delete(key);
      }
    }
    return { dictionary: this.#standIns.dictionaryOf(terms), gaps: terms.gaps, findings };
  }

  #readSteps(inputs: SetInputs): StepSet {
    const { value, site } = this.modules.defaultExportOf(inputs.file);
    const isFactory = value instanceof Closure || value instanceof Model;
    // A factory gets QUnit's `assert`.
    const steps = isFactory ? call(value, [new Unknown(site)], site) : value;
    this.#standIns.keepOriginsFrom(this.modules.filesBehind(inputs.file));
    const libraries = librariesIn(steps);
    if (libraries) return setOfLibraries(libraries, inputs);

    const isHash = steps instanceof KnownObject && !isFactory;
    const cause = isHash ? steps : unknownFrom([steps].flat(), site);
    const set = setOfHash(new KnownObject().spread(cause, site), inputs);
    // A custom runner may call a factory in a way of its own.
    if (textOf(steps) !== undefined && !(isFactory && this.#app.legacyAnnotations())) {
      const wanted = isFactory
        ? 'return a Yadda library, but it returns'
        : 'be a step hash, but it is';
      const message = `The default export must ${wanted} ${describeValue(steps)}.`;
      set.findings.push({ rule: 'broken-definition', place: placeOfSite(site), message });
    }
    return set;
  }
}
