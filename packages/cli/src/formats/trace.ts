// One page that shows a run step by step. Pages and files are written as they come, so that a long
// run does not keep them in memory.
import { createHash } from 'node:crypto';
import { TestStepResultStatus as Status, type TestCaseStarted } from '@cucumber/messages';
import type { Results, ScenarioResult } from '../messages/results.ts';
import { TRACE, TRACE_FILE } from '../messages/run-info.ts';
import { remember } from '../storage/remember.ts';
import { DATA_NAME, type Entry, type Summary } from '../trace/entry-data.ts';
import { readPageScript } from '../trace/page-scripts.ts';
import type { Format } from './format.ts';
import { counted } from './terminal-text.ts';
import { maskOf, stagesOf } from './trace-entries.ts';
import { remarkOn, tallies, timeOf } from './wording.ts';

/** In megabytes. Scenarios that pass get only half, so that there is room for a late failure. */
const LIMIT = { failed: 100, passed: 50 };

const NOT_RECORDED = {
  passed: 'The pages of a scenario that passes are kept only with --trace all.',
  skipped: 'This scenario did not run.',
  other:
    'No pages were recorded: no step ran, or the run had --trace off, or an older version saved it.',
};

interface FinishedAttempt {
  started: TestCaseStarted;
  /** None if nothing was recorded. */
  trace?: Entry['trace'];
}

function headFor(script: string): string {
  // The frames that hold the app's pages inherit this, so they can run and fetch nothing.
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    "style-src 'unsafe-inline'",
    'img-src data:',
    'font-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return [
    '<!DOCTYPE html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<title>Trace</title>',
    '<body>\n',
  ].join('\n');
}

function dataElement(name: string, data: unknown): string {
  const attribute = name.replace(/[&"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return `<script type="application/json" ${DATA_NAME}="${attribute}">${json}</script>\n`;
}

function entryOf(
  { query, hasSeveralBrowsers }: Pick<Results, 'query' | 'hasSeveralBrowsers'>,
  scenario: ScenarioResult,
  { started, trace }: FinishedAttempt,
  takes: (length: number) => boolean,
): Entry {
  const { pickle, featureTitle, browser, attempts, verdict } = scenario;
  const isLast = started.attempt === attempts - 1;
  const mask = maskOf(query, started);
  const ending = verdict === 'not run' ? 'skipped' : verdict;
  return {
    title: mask(pickle.name),
    group: hasSeveralBrowsers && browser ? `${featureTitle} (in ${browser})` : featureTitle,
    verdict: isLast ? verdict : 'retried',
    remark: isLast ? remarkOn(scenario) : `attempt ${started.attempt + 1} failed`,
    stages: stagesOf(query, started, {
      mask,
      isRecorded: trace !== undefined,
      takes: (length) => (verdict !== 'passed' || trace !== undefined) && takes(length),
    }),
    trace: trace ?? {
      missing: NOT_RECORDED[ending === 'passed' || ending === 'skipped' ? ending : 'other'],
    },
  };
}

function entryOfProblem({ message, path }: Results['problems'][number]): Entry {
  const [title = ''] = message.split('\n');
  const stage = { index: 0, text: title, status: 'failed', time: '', log: [], attachments: [] };
  return {
    title,
    group: 'Outside any scenario',
    verdict: 'failed',
    remark: '',
    stages: [{ ...stage, place: path, message }],
    trace: { missing: 'This failure belongs to no scenario, so it has no page.' },
  };
}

export const format: Format = ({ write, results, warn }) => {
  const { query } = results;
  const script = readPageScript('viewer');
  /** Each waits for its attempt's end, which tells whether it has passed. */
  const waiting = new Map<string | undefined, string>();
  const attemptsOfCase = new Map<string, FinishedAttempt[]>();
  const leftOut = { pages: 0, files: 0 };
  let size = 0;

  const takes = (kind: keyof typeof leftOut, length: number, limit = LIMIT.failed): boolean => {
    const fits = size + length <= limit * 2 ** 20;
    if (fits) size += length;
    else leftOut[kind]++;
    return fits;
  };

  const writeTrace = (started: TestCaseStarted, body: string): Entry['trace'] => {
    const status = query.findMostSevereTestStepResultBy(started)?.status;
    const limit = status === Status.PASSED && started.attempt === 0 ? LIMIT.passed : LIMIT.failed;
    if (!takes('pages', body.length, limit))
      return { missing: `The pages are left out, since the trace had reached ${limit} MB.` };
    write(dataElement(started.id, body));
    return started.id;
  };

  write(headFor(script));
  return {
    update({ attachment, testCaseFinished }) {
      const { mediaType, body = '', fileName = '', testCaseStartedId } = attachment ?? {};
      if (mediaType === TRACE) waiting.set(testCaseStartedId, body);
      if (mediaType === TRACE_FILE && takes('files', body.length))
        write(dataElement(fileName, body));
      if (!testCaseFinished) return;
      const started = query.findTestCaseStartedBy(testCaseFinished)!;
      const recorded = waiting.get(started.id);
      waiting.delete(started.id);
      const trace = recorded && writeTrace(started, recorded);
      remember(attemptsOfCase, started.testCaseId, () => []).push({ started, trace });
    },

    finish() {
      const { scenarios, problems, hasSeveralBrowsers } = results;
      for (const problem of problems) write(dataElement('entry', entryOfProblem(problem)));
      for (const scenario of scenarios)
        for (const attempt of attemptsOfCase.get(scenario.testCaseId) ?? []) {
          const entry = entryOf({ query, hasSeveralBrowsers }, scenario, attempt, (length) =>
            takes('files', length),
          );
          write(dataElement('entry', entry));
        }
      const cuts = [
        leftOut.pages > 0 && `the pages of ${counted(leftOut.pages, 'scenario')}`,
        leftOut.files > 0 && counted(leftOut.files, 'file'),
      ].filter(Boolean);
      const limits = `A trace holds at most ${LIMIT.failed} MB, and takes scenarios that pass only up to ${LIMIT.passed} MB.`;
      const cutWarnings =
        cuts.length > 0
          ? [
              `${limits} This one leaves out ${cuts.join(' and ')}. Run fewer scenarios to see them.`,
            ]
          : [];
      cutWarnings.forEach(warn);
      const summary: Summary = {
        isSuccess: results.success,
        counts: `${tallies(scenarios)[0]} in ${timeOf(results.duration)}`,
        warnings: [...cutWarnings, ...results.warnings],
      };
      write(`${dataElement('summary', summary)}<script>${script}</script>\n`);
    },
  };
};
