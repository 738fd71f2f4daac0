// A run's stream of messages, as the states of test items.
import { stripVTControlCharacters } from 'node:util';
import type { Envelope } from '@cucumber/messages';
import { Location, Position, TestMessage, type TestItem, type TestRun } from 'vscode';
import { Results, type ScenarioResult } from '../../cli/src/messages/results.ts';
import { COMPARISON } from '../../cli/src/messages/run-info.ts';
import { childrenOf, type TestTree } from './test-tree.ts';

const LINES_KEPT = 60;

function leavesOf(item: TestItem): TestItem[] {
  return item.children.size === 0 ? [item] : childrenOf(item.children).flatMap(leavesOf);
}

/** A failure begins with its step, and the editor shows only the first line beside that step. */
function reasonFirst(failure: string): string {
  const [, places, details] = /^(.+\n {2}.+:\d+(?:\n.+)*)\n\n([^]+)/.exec(failure) ?? [];
  return details ? `${details.replace(/^ {2}/gm, '')}\n\n${places}` : failure;
}

export class Verdicts {
  readonly #run: TestRun;
  readonly #tree: TestTree;
  readonly #asked: TestItem[];
  readonly #results = new Results();
  readonly #waiting: Set<TestItem>;
  readonly #failed = new Set<TestItem>();
  readonly #notRun = new Set<TestItem>();
  readonly #lastLines: string[] = [];
  #isClosed = false;

  constructor(run: TestRun, tree: TestTree, asked: TestItem[]) {
    this.#run = run;
    this.#tree = tree;
    this.#asked = asked;
    this.#waiting = new Set(asked.flatMap(leavesOf));
    for (const item of this.#waiting) run.enqueued(item);
  }

  print(line: string): void {
    this.#run.appendOutput(`${line}\r\n`);
    if (this.#lastLines.push(line) > LINES_KEPT) this.#lastLines.shift();
  }

  /** What a cancelled run says of the scenarios that it leaves is no verdict. */
  close(): void {
    this.#isClosed = true;
  }

  update(envelope: Envelope): void {
    if (this.#isClosed) return;
    const { scenarios, problems } = this.#results;
    const [scenarioCount, problemCount] = [scenarios.length, problems.length];
    this.#results.update(envelope);
    for (const scenario of scenarios.slice(scenarioCount)) this.#judge(scenario);
    for (const { path, message } of problems.slice(problemCount)) {
      const feature = path && this.#tree.find(path);
      for (const item of feature ? [feature] : this.#asked) this.#error(item, message);
    }
  }

  conclude(outcome: 'passed' | 'failed' | 'cancelled'): void {
    // The reasons may come after the scenarios that they have kept from running.
    const reasons = this.#results.problems.map(({ message }) => message).join('\n\n');
    for (const item of this.#notRun) this.#error(item, `It did not run. ${reasons}`.trim());
    const isUnexplained = outcome === 'failed' && this.#failed.size === 0;
    // Or else their results of an earlier run would stand.
    for (const item of this.#waiting) this.#run.skipped(item);
    if (!isUnexplained) return;
    const output = stripVTControlCharacters(this.#lastLines.join('\n')).trim();
    for (const item of this.#asked)
      this.#error(item, output || 'The ember-yadda command failed without any output.');
  }

  #error(item: TestItem, text: string): void {
    const message = new TestMessage(text);
    if (item.range) message.location = new Location(item.uri!, item.range.start);
    this.#waiting.delete(item);
    this.#failed.add(item);
    this.#run.errored(item, message);
  }

  #judge(scenario: ScenarioResult): void {
    const { pickle, verdict, duration } = scenario;
    const item = this.#tree.find(pickle.uri, pickle.name);
    if (!item) return;
    this.#waiting.delete(item);
    if (verdict === 'not run') return void this.#notRun.add(item);
    if (verdict === 'failed') {
      this.#failed.add(item);
      return this.#run.failed(item, this.#failuresOf(scenario, item), duration);
    }
    // It has failed in another browser.
    if (this.#failed.has(item)) return;
    if (verdict === 'passed' || verdict === 'flaky') this.#run.passed(item, duration);
    else this.#run.skipped(item);
  }

  #failuresOf({ lastAttempt, line }: ScenarioResult, item: TestItem): TestMessage[] {
    const { query } = this.#results;
    return query.findTestStepFinishedAndTestStepBy(lastAttempt).flatMap(([finished, testStep]) => {
      const { message: text, exception } = finished.testStepResult;
      if (text === undefined) return [];
      const message = new TestMessage(reasonFirst(exception?.stackTrace ?? text));
      const pickleStep = query.findPickleStepBy(testStep);
      const stepLine = pickleStep && query.findStepBy(pickleStep)?.location.line;
      message.location = new Location(item.uri!, new Position((stepLine ?? line) - 1, 0));
      const values = query.findAttachmentsBy(finished).find((one) => one.mediaType === COMPARISON);
      if (!values) return [message];
      const { expected, actual } = JSON.parse(values.body) as Record<string, string>;
      return [Object.assign(message, { expectedOutput: expected, actualOutput: actual })];
    });
  }
}
