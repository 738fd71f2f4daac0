// What a person sees of a run: scenarios as they finish, then the failures, then the counts.
import { posix } from 'node:path';
import { indent, paragraphs } from '@ember-yadda/core/-private/events';
import { asPlainText, counted } from './terminal-text.ts';
import type { Results, ScenarioResult, Verdict } from '../messages/results.ts';
import { logOfFailure, sumOfLogs } from './browser-log.ts';
import type { Formatter } from './format.ts';
import type { Screen, Style } from './screen.ts';
import { failuresOf, oneLine, placeOf, remarkOn, tallies, timeOf } from './wording.ts';

const LOOKS: Record<Verdict, [symbol: string, style: Style]> = {
  passed: ['✓', 'green'],
  failed: ['✗', 'red'],
  flaky: ['✓', 'yellow'],
  'failed as expected': ['!', 'yellow'],
  skipped: ['-', 'cyan'],
  'not run': ['?', 'red'],
};

/** Scenarios that were skipped wholesale are counted, not listed. */
const WHOLESALE = /^(?:--bail$|@only at )/;

function shellWord(word: string): string {
  return /^[\p{L}\p{N}_./:@=+-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** @param showsLog Whether all of the browser's log is shown, as it comes. */
export function scenarioList(screen: Screen, results: Results, showsLog: boolean): Formatter {
  // Parallel browsers take turns feature by feature, so that their lines do not mingle.
  const waiting = new Map<string | undefined, ScenarioResult[]>();
  let heading = '';
  let [seen, seenLogs] = [0, 0];

  const showLog = (text: string): void => {
    if (showsLog) screen.line(screen.paint('dim', indent(asPlainText(text), 6)));
  };

  const show = (result: ScenarioResult): void => {
    const { pickle, featureTitle, verdict, duration } = result;
    const place = screen.paint('dim', oneLine(pickle.uri));
    const own = `\n${screen.paint('bold', `Feature: ${oneLine(featureTitle)}`)}  ${place}`;
    if (own !== heading) screen.line((heading = own));
    const [symbol, style] = LOOKS[verdict];
    const remark = oneLine(remarkOn(result));
    const note = remark
      ? screen.paint(style, `(${remark})`)
      : screen.paint('dim', timeOf(duration));
    screen.line(`  ${screen.paint(style, symbol)} ${oneLine(pickle.name)}  ${note}`);
    for (const text of result.console) showLog(text);
  };

  return {
    update({ testRunFinished }) {
      while (seenLogs < results.console.length) showLog(results.console[seenLogs++]!);
      while (seen < results.scenarios.length) {
        const result = results.scenarios[seen++]!;
        const { verdict, messages, worker, pickle } = result;
        if (verdict === 'not run' || (verdict === 'skipped' && WHOLESALE.test(messages[0] ?? '')))
          continue;
        if (!waiting.has(worker)) waiting.set(worker, []);
        const queue = waiting.get(worker)!;
        if (queue[0]?.pickle.uri !== pickle.uri) queue.splice(0).forEach(show);
        if ((results.info.parallel ?? 1) > 1) queue.push(result);
        else show(result);
      }
      if (testRunFinished) [...waiting.values()].flat().forEach(show);
    },
  };
}

export function showSummary(
  screen: Screen,
  results: Results,
  pathToApp: string,
  showsLog: boolean,
): void {
  const { scenarios, problems, info } = results;
  const workers = new Set(scenarios.flatMap(({ worker }) => worker ?? []));
  let number = 0;
  const showFailure = (style: Style, title: string, text: string, place?: string): void => {
    const target = place && shellWord(oneLine(posix.join(pathToApp, place)));
    const rerun = target && screen.paint('dim', `Rerun: npx ember-yadda test ${target}`);
    const heading = screen.paint(style, `${++number}) ${oneLine(title)}`);
    screen.line(`\n${paragraphs(heading, indent(paragraphs(asPlainText(text), rerun), 3))}`);
  };

  for (const verdict of ['flaky', 'failed'] as const) {
    for (const one of scenarios.filter((scenario) => scenario.verdict === verdict)) {
      const notes = [remarkOn(one), workers.size > 1 && `in ${one.worker}`].filter(Boolean);
      const title = [
        `${one.featureTitle}: ${one.pickle.name}`,
        ...notes.map((note) => `(${note})`),
      ];
      const text = paragraphs(failuresOf(one), logOfFailure(one.console));
      showFailure(LOOKS[verdict][1], title.join(' '), text, placeOf(one));
    }
  }
  for (const { message, path } of problems) {
    const [title = '', ...details] = message.split('\n\n');
    showFailure('red', title, paragraphs(...details), path);
  }

  if (problems.length > 0 && !showsLog && results.console.length > 0)
    screen.line(`\n${indent(logOfFailure(results.console)!, 3)}`);
  for (const warning of results.warnings)
    screen.line(screen.paint('yellow', `\nWarning: ${asPlainText(warning)}`));
  const unshown = sumOfLogs([
    ...(problems.length > 0 ? [] : results.console),
    ...scenarios.flatMap((one) => (['flaky', 'failed'].includes(one.verdict) ? [] : one.console)),
  ]);

  const paint = (verdict: string, text: string): string =>
    screen.paint(LOOKS[verdict as Verdict]?.[1] ?? 'red', text);
  const wholesale = scenarios.flatMap(({ verdict, messages: [reason = ''] }) =>
    verdict === 'skipped' && WHOLESALE.test(reason) ? [reason] : [],
  );
  const lines = [
    ...tallies(scenarios, paint),
    problems.length > 0 && paint('failed', `${counted(problems.length, 'other failure')}`),
    results.warnings.size > 0 && paint('flaky', counted(results.warnings.size, 'warning')),
    ...[...new Set(wholesale)].map((reason) => {
      const count = counted(wholesale.filter((other) => other === reason).length, 'scenario');
      return paint('flaky', `${count} skipped by ${oneLine(reason)}`);
    }),
    !showsLog && unshown && screen.paint('dim', unshown),
    info.seed !== undefined && `To repeat this order: --order ${shellWord(`random:${info.seed}`)}`,
    `${results.success ? paint('passed', 'Passed') : paint('failed', 'Failed')} in ${timeOf(results.duration)}`,
  ];
  screen.line(`\n${lines.filter(Boolean).join('\n')}`);
}
