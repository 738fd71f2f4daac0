// A build and its browsers, and the runs that are made with them: one, or under `--watch` many.
import { AppBuild } from '../app-build/app-build.ts';
import { Reports, screenBeside } from '../formats/reports.ts';
import type { Screen } from '../formats/screen.ts';
import { scenarioList } from '../formats/terminal.ts';
import { oneLine } from '../formats/wording.ts';
import { describeThisMachine } from '../messages/meta.ts';
import { isFailure, type Results } from '../messages/results.ts';
import { RunWriter } from '../messages/run-writer.ts';
import { attemptWithoutRun } from '../messages/step-results.ts';
import type { Case } from '../select/app-features.ts';
import { byFile, divide } from '../select/divide.ts';
import { recordedFailures, recordFailures, type PastFailure } from '../select/last-failures.ts';
import type { Selection } from '../select/select-scenarios.ts';
import { toolsOf } from '../tools/app-tools.ts';
import { Browsers } from './browsers.ts';
import { runInBrowsers, type Ending } from './run-in-browsers.ts';
import { SourceFrames } from './source-frames.ts';
import type { Prompting } from './stopped-pages.ts';
import type { TestSettings } from './test-settings.ts';

function writeWithoutRun(writer: RunWriter, cases: Case[], skipReason?: string): void {
  for (const { pickle } of cases)
    writer.attempt(pickle, attemptWithoutRun(pickle.steps.length, skipReason));
}

export interface RunControls {
  /** Ends the run early, for one that takes its place. */
  cut?: AbortSignal;
  onBuilt?: (sources: string[]) => void;
}

export class TestSession {
  readonly screen: Screen;
  /** What has failed when it last ran. */
  failures: PastFailure[];
  readonly #settings: TestSettings;
  readonly #signal: AbortSignal;
  /** None with `--dist`. */
  readonly #build: AppBuild | undefined;
  readonly #browsers: Browsers;
  readonly #frames: SourceFrames;
  readonly #dist: string;
  readonly #prompting: Prompting | undefined;
  /** The features that the next run has to build first. */
  #unbuilt: string[] | undefined;

  constructor(settings: TestSettings, signal: AbortSignal, prompting?: Prompting) {
    const { root, dist, watch, headed, reports } = settings;
    this.failures = watch ? recordedFailures(root) : [];
    this.screen = prompting?.screen ?? screenBeside(reports);
    this.#prompting = prompting;
    this.#settings = settings;
    this.#signal = signal;
    const tools = toolsOf(root);
    const remark = (text: string): void =>
      this.screen.line(this.screen.paint('dim', oneLine(text)));
    this.#build = dist ? undefined : new AppBuild(tools, settings, remark);
    const folder = (this.#dist = dist ?? this.#build!.folder);
    this.#frames = new SourceFrames(root, folder);
    this.#browsers = new Browsers(root, {
      testem: tools.testem,
      emberCli: tools.emberCli,
      configFile: tools.configFile,
      dist: folder,
      keepAlive: watch,
      headed,
      hasPrompt: prompting !== undefined,
      isSingle: this.#isTrying,
    });
  }

  /** Makes the next run build these scenarios' features. */
  buildAgain(cases: Case[]): void {
    this.#unbuilt = [...byFile(cases).keys()].map(({ feature }) => feature.path);
  }

  async forgetConfig(): Promise<void> {
    await this.#build?.stop();
  }

  /** Runs one scenario for the prompt's sake. It is not reported, nor recorded for `--failed`. */
  async runUnreported(one: Case, controls: RunControls): Promise<Results> {
    const { emit, results } = new Reports([], this.#settings.root, this.screen);
    const writer = new RunWriter(emit);
    this.#writeSelection({ cases: [one], unreadable: [] }, writer);
    this.buildAgain([one]);
    await this.#execute([one], writer, results, controls);
    writer.finish(results.success);
    this.screen.idle();
    return results;
  }

  /** Returns the exit status. */
  async run(selection: Selection, controls: RunControls = {}): Promise<number> {
    const { root, reports: requests, showsLog } = this.#settings;
    const reports = new Reports(requests, root, this.screen);
    const { results } = reports;
    const writer = new RunWriter(reports.emit);
    reports.add(scenarioList(this.screen, results, showsLog));
    reports.emit({ meta: describeThisMachine() });
    this.#writeSelection(selection, writer);

    const { cases } = selection;
    const ending =
      cases.length > 0 ? await this.#execute(cases, writer, results, controls) : 'complete';
    if (ending === 'unstarted') writeWithoutRun(writer, cases);
    const isCut = controls.cut?.aborted ?? false;
    if (this.#signal.aborted || isCut)
      writer.problem({ title: 'The run was interrupted.', details: '' });
    writer.finish(results.success);
    if (ending !== 'unstarted') this.#remember(results, isCut);
    this.screen.idle();
    if (isCut) this.screen.line(this.screen.paint('dim', 'Cut short.'));
    else reports.showSummary(showsLog);
    await reports.finish();
    if (ending === 'unstarted') return 2;
    return results.success ? 0 : 1;
  }

  async close(): Promise<void> {
    this.screen.idle();
    await this.#browsers.close();
    await this.#build?.remove();
  }

  get #isTrying(): boolean {
    return this.#prompting?.stops.includes('end') ?? false;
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

  async #execute(
    cases: Case[],
    writer: RunWriter,
    results: Results,
    { cut, onBuilt }: RunControls,
  ): Promise<Ending> {
    const { screen } = this;
    const signal = this.#signal;
    const { retries, bail, parallel, watch, reports } = this.#settings;
    const [build, features] = [this.#build, this.#unbuilt];
    if (features) build?.warmUp();
    const hasBrowser = await this.#browsers.open(divide(cases, parallel).length);
    if (build && features && hasBrowser) {
      screen.busy('Building');
      const problem = await build.run({ features }, signal);
      onBuilt?.(build.sources);
      if (problem && !signal.aborted) writer.problem(problem);
      if (problem) return 'unstarted';
      this.#unbuilt = undefined;
      this.#frames.forget();
    }
    if (signal.aborted || cut?.aborted) return 'unstarted';
    return runInBrowsers(cases, {
      ...{
        retries,
        bail,
        parallel,
        writer,
        results,
        screen,
        signal,
        cut,
      },
      replaces: watch || this.#isTrying,
      prompting: this.#prompting,
      browsers: this.#browsers,
      frames: this.#frames,
      dist: this.#dist,
      detailed: reports.length > 0,
      trace: this.#settings.trace,
    });
  }

  #remember({ scenarios, problems }: Results, isCut: boolean): void {
    const judged = scenarios.filter(({ verdict }) => !isCut || verdict !== 'not run');
    const isJudged = ({ path, title }: PastFailure): boolean =>
      judged.some(({ pickle }) => pickle.uri === path && (!isCut || pickle.name === title));
    const failures = (this.failures = [
      ...this.failures.filter(
        (failure) => !isJudged(failure) && !problems.some(({ path }) => path === failure.path),
      ),
      ...judged
        .filter(isFailure)
        .map(({ pickle, line }) => ({ path: pickle.uri, title: pickle.name, line })),
      ...problems.flatMap(({ path }) => (path ? [{ path }] : [])),
    ]);
    try {
      recordFailures(this.#settings.root, failures);
    } catch (error) {
      this.screen.line(
        `The failures of this run could not be saved for --failed: ${(error as Error).message}`,
      );
    }
  }
}
