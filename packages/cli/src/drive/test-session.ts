// A build and its browsers, and the runs that are made with them: one, or under `--watch` many.
import { Reports, screenBeside } from '../formats/reports.ts';
import type { Screen } from '../formats/screen.ts';
import { scenarioList } from '../formats/terminal.ts';
import { describeThisMachine } from '../messages/meta.ts';
import { isFailure, type Results } from '../messages/results.ts';
import { RunWriter } from '../messages/run-writer.ts';
import { attemptWithoutRun } from '../messages/step-results.ts';
import type { Case } from '../select/app-features.ts';
import { byFile } from '../select/divide.ts';
import { recordFailures } from '../select/last-failures.ts';
import type { Selection } from '../select/select-scenarios.ts';
import { AppBuild } from './app-build.ts';
import { toolsOf } from './app-tools.ts';
import { Browsers } from './browsers.ts';
import { runInBrowsers, type Ending } from './run-in-browsers.ts';
import { SourceFrames } from './source-frames.ts';
import type { TestSettings } from './test-settings.ts';

function writeWithoutRun(writer: RunWriter, cases: Case[], skipReason?: string): void {
  for (const { pickle } of cases)
    writer.attempt(pickle, attemptWithoutRun(pickle.steps.length, skipReason));
}

export class TestSession {
  readonly screen: Screen;
  readonly #settings: TestSettings;
  readonly #signal: AbortSignal;
  /** None with `--dist`. */
  readonly #build: AppBuild | undefined;
  readonly #browsers: Browsers;
  readonly #frames: SourceFrames;
  #isBuilt = false;

  constructor(settings: TestSettings, signal: AbortSignal) {
    const { root, dist, watch, reports } = settings;
    this.screen = screenBeside(reports);
    this.#settings = settings;
    this.#signal = signal;
    const tools = toolsOf(root);
    this.#build = dist ? undefined : new AppBuild(tools, watch);
    const folder = dist ?? this.#build!.folder;
    this.#frames = new SourceFrames(root, folder);
    this.#browsers = new Browsers(root, {
      testem: tools.testem,
      emberCli: tools.emberCli,
      configFile: tools.configFile,
      dist: folder,
      keepAlive: watch,
    });
  }

  /** Makes the next run build again. */
  async invalidate(configHasChanged: boolean): Promise<void> {
    this.#isBuilt = false;
    if (configHasChanged) await this.#build?.stop();
  }

  /** Returns the exit status. */
  async run(selection: Selection): Promise<number> {
    const { root, reports: requests, showsLog } = this.#settings;
    const reports = new Reports(requests, root, this.screen);
    const { results } = reports;
    const writer = new RunWriter(reports.emit);
    reports.add(scenarioList(this.screen, results, showsLog));
    reports.emit({ meta: describeThisMachine() });
    this.#writeSelection(selection, writer);

    const { cases } = selection;
    const ending = cases.length > 0 ? await this.#execute(cases, writer, results) : 'complete';
    if (ending === 'unstarted') writeWithoutRun(writer, cases);
    if (this.#signal.aborted) writer.problem({ title: 'The run was interrupted.', details: '' });
    writer.finish(results.success);
    if (ending !== 'unstarted') this.#remember(results);
    await reports.finish(showsLog);
    if (ending === 'unstarted') return 2;
    return results.success ? 0 : 1;
  }

  async close(): Promise<void> {
    this.screen.idle();
    await this.#browsers.close();
    await this.#build?.remove();
  }

  #writeSelection({ cases, leftOut, unreadable, shard }: Selection, writer: RunWriter): void {
    for (const [{ reading }, own] of byFile([...cases, ...(leftOut?.cases ?? [])])) {
      const pickles = own.map(({ pickle }) => pickle);
      writer.feature(reading, pickles);
    }
    for (const { reading } of unreadable) writer.feature(reading, []);
    const { parallel, criteria } = this.#settings;
    writer.start({ shard, parallel, seed: criteria.seed });
    for (const { reading } of unreadable) {
      const details = reading.errors.map(({ message }) => message).join('\n\n');
      writer.problem({ title: `${reading.uri} cannot be read.`, details, path: reading.uri });
    }
    if (leftOut) writeWithoutRun(writer, leftOut.cases, `@only at ${leftOut.place}`);
  }

  async #execute(cases: Case[], writer: RunWriter, results: Results): Promise<Ending> {
    const { screen } = this;
    const signal = this.#signal;
    if (this.#build && !this.#isBuilt) {
      screen.busy('Building');
      const problem = await this.#build.run(signal);
      if (problem && !signal.aborted) writer.problem(problem);
      if (problem) return 'unstarted';
      this.#isBuilt = true;
      this.#frames.forget();
    }
    if (signal.aborted) return 'unstarted';
    const { retries, bail, parallel, watch: replaces, reports } = this.#settings;
    return runInBrowsers(cases, {
      ...{ retries, bail, parallel, replaces, writer, results, screen, signal },
      browsers: this.#browsers,
      frames: this.#frames,
      detailed: reports.length > 0,
    });
  }

  #remember({ scenarios, problems }: Results): void {
    const failures = [
      ...scenarios
        .filter(isFailure)
        .map(({ pickle, line }) => ({ path: pickle.uri, title: pickle.name, line })),
      ...problems.flatMap(({ path }) => (path ? [{ path }] : [])),
    ];
    try {
      recordFailures(this.#settings.root, failures);
    } catch (error) {
      this.screen.line(`This run is not recorded for --failed: ${(error as Error).message}`);
    }
  }
}
