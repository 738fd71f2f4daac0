// All that is known of an app without building it. Each part is worked out when it is first needed,
// and kept until an edit touches it.
import { join } from 'node:path';
import {
  isFeature,
  isForeign,
  STEPS_EXTENSION,
  type Feature,
  type Keywords,
} from '@ember-yadda/core/-private/analysis';
import {
  loadOptions,
  readFeature,
  toFeature,
  type Options,
  type Reading,
} from '@ember-yadda/core/-private/reader';
import { AppSources } from './app-sources.ts';
import type { KnownObject } from './evaluate/values.ts';
import { attributesIn, type Attribute } from './labels/attributes.ts';
import { LabelIndex } from './labels/label-index.ts';
import { mappedLabels } from './labels/mapped-labels.ts';
import { addonTemplateFiles, appTemplateFiles } from './labels/template-files.ts';
import { SourceText } from './place.ts';
import { remember } from '../storage/remember.ts';
import { callsIn, MAY_HAVE_CALLS } from './scripts/calls-in-tests.ts';
import { SCRIPT_FILE } from './scripts/parse-script.ts';
import { ImportResolver } from './scripts/resolve-import.ts';
import { AppScripts } from './steps/app-scripts.ts';
import type { StepSet } from './steps/step-set.ts';
import { findUserFiles, type UserFiles } from './user-files.ts';

/** A feature or a `.steps` file. */
export interface GherkinFile {
  reading: Reading;
  feature: Feature;
  source: SourceText;
  /** Those in its own doc strings. */
  attributes: Attribute[];
}

export class AppAnalysis {
  readonly sources: AppSources;
  #options: Options | undefined;
  #resolver: ImportResolver;
  #scripts: AppScripts | undefined;
  #calls: ReturnType<typeof callsIn> | undefined;
  #labels: LabelIndex | undefined;
  #addonAttributes: Attribute[] | undefined;
  readonly #attributes = new Map<string, Attribute[]>();
  readonly #read = new Map<string, GherkinFile>();
  readonly #files = new Map<string | undefined, UserFiles>();

  constructor(root: string) {
    this.sources = new AppSources(root);
    this.#resolver = new ImportResolver(this.sources);
  }

  /** Lays an editor's text over a file, or without a text takes it away. */
  edit(file: string, text?: string): void {
    this.sources.edit(file, text);
    this.#read.delete(file);
    this.#attributes.delete(file);
    if (isFeature(this.sources.pathOf(file))) return;
    this.#labels = undefined;
    if (this.#scripts?.modules.files().includes(file)) this.#scripts = undefined;
    this.#calls = undefined;
  }

  /** Forgets what was read from disk. The templates of installed addons stay unless `all` is set. */
  refresh(all = false): void {
    this.sources.refresh();
    this.#resolver = new ImportResolver(this.sources);
    this.#options = this.#scripts = this.#calls = this.#labels = undefined;
    if (all) this.#addonAttributes = undefined;
    for (const cache of [this.#attributes, this.#read, this.#files]) cache.clear();
  }

  isFeature(file: string): boolean {
    if (!isFeature(this.sources.pathOf(file))) return false;
    return file.endsWith('.feature') || !isForeign(this.read(file).reading);
  }

  isGherkin(file: string): boolean {
    return this.isFeature(file) || file.endsWith(STEPS_EXTENSION);
  }

  features(): string[] {
    return this.#tests().filter((file) => this.isFeature(file));
  }

  read(file: string): GherkinFile {
    return remember(this.#read, file, () => {
      const reading = readFeature(
        this.sources.content(file),
        this.sources.pathOf(file),
        this.options(),
      );
      const source = new SourceText(file, reading.text);
      return { reading, feature: toFeature(reading), source, attributes: attributesIn(source) };
    });
  }

  options(): Options {
    return (this.#options ??= loadOptions(this.sources.root));
  }

  /** The step keywords of the app's language. */
  keywords(): Keywords {
    return toFeature(readFeature('', '', this.options())).keywords;
  }

  scripts(): AppScripts {
    return (this.#scripts ??= new AppScripts(this, this.#resolver));
  }

  /** The steps of a feature, or without one the shared steps. Or else why there are none. */
  stepSetOf(feature?: string): StepSet | string {
    const { steps, dictionary, problem } = this.#filesOf(feature);
    return steps ? this.scripts().stepSet(steps, dictionary) : problem!;
  }

  stepSetsOf(features: (string | undefined)[]): StepSet[] {
    return [...new Set(features.map((feature) => this.stepSetOf(feature)))].filter(
      (set) => typeof set !== 'string',
    );
  }

  stepsFileCount(): number {
    return new Set(this.features().map((feature) => this.#filesOf(feature).steps)).size;
  }

  legacyAnnotations(): string | undefined {
    return this.#filesOf().legacyAnnotations;
  }

  annotations(): KnownObject {
    return this.scripts().objectIn(this.#filesOf().annotations);
  }

  /** The steps that the app's scripts run, and the labels that they map. */
  calls(): ReturnType<typeof callsIn> {
    if (this.#calls) return this.#calls;
    const calls = this.#tests()
      .filter((file) => SCRIPT_FILE.test(file) && MAY_HAVE_CALLS.test(this.sources.text(file).text))
      .map((file) => callsIn(this.sources.script(file)));
    return (this.#calls = {
      runs: calls.flatMap(({ runs }) => runs),
      labels: calls.flatMap(({ labels }) => labels),
    });
  }

  labels(): LabelIndex {
    return (this.#labels ??= new LabelIndex({
      attributes: appTemplateFiles(this.sources).flatMap((file) =>
        remember(this.#attributes, file, () => attributesIn(this.sources.text(file))),
      ),
      addonAttributes: () => this.addonAttributes(),
      ...mappedLabels(this.scripts().objectIn(this.#filesOf().labels), this.calls().labels),
    }));
  }

  addonAttributes(): Attribute[] {
    return (this.#addonAttributes ??= addonTemplateFiles(this.sources, this.#resolver).flatMap(
      (file) => attributesIn(new SourceText(file, this.sources.decoded(file))),
    ));
  }

  #tests(): string[] {
    return this.sources.list(join(this.sources.root, 'tests'));
  }

  #filesOf(feature?: string): UserFiles {
    return remember(this.#files, feature, () => findUserFiles(this.sources, feature));
  }
}
