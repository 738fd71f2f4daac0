// `--watch`. An edited feature goes to the open browser as data. Any other change needs a build.
import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fixtureFilesOf, isFeature, templatesIn } from '@ember-yadda/core/-private/events';
import { OptionsError } from '@ember-yadda/core/-private/reader';
import { interrupt } from '../drive/keys.ts';
import type { TestSession } from '../drive/test-session.ts';
import type { TestSettings } from '../drive/test-settings.ts';
import { oneLine } from '../formats/wording.ts';
import type { Case } from '../select/app-features.ts';
import { byFile } from '../select/divide.ts';
import { featuresToLoad } from '../select/find-features.ts';
import { failuresFirst } from '../select/last-failures.ts';
import { isEmpty, selectScenarios, type Selection } from '../select/select-scenarios.ts';
import { UsageError } from '../command-line/usage-error.ts';
import { ChangedFiles, isConfig } from './changed-files.ts';

/** In milliseconds. Editors save in several writes, and chokidar reports one change in 50 ms. */
const QUIET = 60;
const IDLE = 'Watching for changes. Keys: a runs all, f runs the failures, q quits.';

/** The paths of features, or one of two words. */
type RunRequest = 'all' | 'failures' | (string & {});

/** What features need of the build: a module to take their edited text, their templates and their files. */
const needsOf = (cases: Case[], root: string): string[] =>
  [...byFile(cases).keys()].flatMap(({ feature }) => [
    feature.path,
    ...templatesIn(feature),
    ...fixtureFilesOf(feature, root).keys(),
  ]);

export class Watch {
  readonly #session: TestSession;
  readonly #settings: TestSettings;
  readonly #signal: AbortSignal;
  readonly #files: ChangedFiles;
  readonly #news = new EventEmitter();
  readonly #changes = new Set<string>();
  /** What is to run. It stays here until a run has got through it. */
  readonly #requests = new Set<RunRequest>(['all']);
  #built = new Set<string>();
  #cut = new AbortController();
  #hasQuit = false;
  #hasLastFailed = false;

  constructor(session: TestSession, settings: TestSettings, signal: AbortSignal) {
    this.#session = session;
    this.#settings = settings;
    this.#signal = signal;
    const reports = settings.reports.map(({ file }) => file);
    this.#files = new ChangedFiles(settings.root, reports, {
      onChange: (path) => {
        this.#changes.add(path);
        this.#request(isFeature(path) ? path : 'all');
      },
      onError: (error) =>
        this.#say('red', `Some changes may go unnoticed: ${oneLine(String(error))}`),
    });
    signal.addEventListener('abort', () => this.#news.emit('news'));
  }

  press(key: string): void {
    if (key === 'q' && this.#requests.size > 0) interrupt();
    else if (key === 'q') {
      this.#hasQuit = true;
      this.#news.emit('news');
    }
    if (key === 'a') {
      // A build also notices what is not watched.
      this.#built.clear();
      this.#request('all');
    }
    if (key === 'f') this.#request('failures');
  }

  /** Until `q` or the signal. Returns the exit status. */
  async run(): Promise<number> {
    const goesOn = (): boolean => !this.#hasQuit && !this.#signal.aborted;
    try {
      await Promise.race([this.#files.ready, once(this.#signal, 'abort')]);
      for (let isFirst = true; goesOn(); isFirst = false) {
        this.#cut = new AbortController();
        await this.#runRequested().catch((error: unknown) => {
          if (isFirst || !(error instanceof UsageError || error instanceof OptionsError))
            throw error;
          this.#hasLastFailed = true;
          this.#say('red', error.message);
        });
        if (!this.#cut.signal.aborted && goesOn()) {
          this.#requests.clear();
          this.#say('dim', `\n${IDLE}`);
          await once(this.#news, 'news');
        }
        if (goesOn()) await sleep(QUIET);
      }
    } catch (error) {
      if (!this.#signal.aborted) throw error;
    } finally {
      await this.#files.close();
    }
    return this.#hasQuit && !this.#hasLastFailed && !this.#isAnyFailing() ? 0 : 1;
  }

  #isAnyFailing(): boolean {
    const { root, criteria } = this.#settings;
    const { failures } = this.#session;
    return !isEmpty(selectScenarios(root, featuresToLoad(root), { ...criteria, failures }));
  }

  #request(request: RunRequest): void {
    this.#requests.add(request);
    this.#cut.abort();
    this.#news.emit('news');
  }

  #say(style: 'red' | 'dim', text: string): void {
    this.#session.screen.line(this.#session.screen.paint(style, text));
  }

  #select(paths: string[]): Selection {
    const { root, criteria } = this.#settings;
    const { failures } = this.#session;
    const requests = this.#requests;
    if (requests.size === 1 && requests.has('failures'))
      return selectScenarios(root, paths, { ...criteria, failures });
    const failed = requests.has('failures') ? failures.map(({ path }) => path) : [];
    const isRequested = (path: string): boolean => requests.has(path) || failed.includes(path);
    const rest = requests.has('all') ? paths.filter((path) => !isRequested(path)) : [];
    const selection = selectScenarios(root, [...paths.filter(isRequested), ...rest], criteria);
    return { ...selection, cases: failuresFirst(selection.cases, failures) };
  }

  async #runRequested(): Promise<void> {
    const session = this.#session;
    const { root, criteria } = this.#settings;
    const { signal: cut } = this.#cut;
    const changed = [...this.#changes];
    this.#changes.clear();
    if (changed.length > 0) session.screen.line(`\nChanged: ${oneLine(changed.join(', '))}`);
    if (!changed.every(isFeature)) this.#built.clear();
    if (changed.some(isConfig)) await session.forgetConfig();

    const paths = featuresToLoad(root);
    const selection = this.#select(paths);
    if (isEmpty(selection)) return session.screen.line('No scenario to run.');
    if (needsOf(selection.cases, root).some((need) => !this.#built.has(need))) {
      const others = this.#requests.has('all') ? [] : selectScenarios(root, paths, criteria).cases;
      const cases = [...selection.cases, ...others];
      this.#built = new Set(needsOf(cases, root));
      session.buildAgain(cases);
    }
    const started = Date.now();
    const onBuilt = (sources: string[]): void => this.#files.include(sources, started);
    const status = await session.run(selection, { cut, onBuilt });
    if (!cut.aborted) this.#hasLastFailed = status !== 0;
  }
}
