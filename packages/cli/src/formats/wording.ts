// Phrases that several formats share.
import { describeAttempts, paragraphs } from '@ember-yadda/core/-private/events';
import { asPlainText, counted } from './terminal-text.ts';
import { VERDICTS, type ScenarioResult } from '../messages/results.ts';
import { EXPECTED_FAILURE } from '../messages/run-info.ts';

const STEP_VERDICTS = ['undefined', 'ambiguous', ...VERDICTS];

export function timeOf(milliseconds: number): string {
  return milliseconds < 999.5
    ? `${Math.round(milliseconds)} ms`
    : `${(milliseconds / 1000).toFixed(1)} s`;
}

export function placeOf({ pickle, line }: ScenarioResult): string {
  return `${pickle.uri}:${line}`;
}

export function oneLine(text: string): string {
  return asPlainText(text.replace(/\r?\n/g, '\\n'));
}

type Paint = (verdict: string, text: string) => string;

function tally(noun: string, verdicts: string[], paint: Paint): string {
  const parts = STEP_VERDICTS.flatMap((verdict) => {
    const { length } = verdicts.filter((other) => other === verdict);
    return length > 0 ? [paint(verdict, `${length} ${verdict}`)] : [];
  });
  return counted(verdicts.length, noun) + (parts.length > 0 ? ` (${parts.join(', ')})` : '');
}

/** `3 scenarios (1 failed, 2 passed)`, and the same for steps. */
export function tallies(scenarios: ScenarioResult[], paint: Paint = (_, text) => text): string[] {
  const steps = scenarios
    .flatMap((scenario) => scenario.steps)
    .map(({ status, exception }) =>
      exception?.type === EXPECTED_FAILURE ? 'failed as expected' : status.toLowerCase(),
    );
  const verdicts = scenarios.map(({ verdict }) => verdict);
  return [tally('scenario', verdicts, paint), tally('step', steps, paint)];
}

/** What a verdict alone leaves unsaid. */
export function remarkOn({ verdict, messages, attempts }: ScenarioResult): string {
  if (verdict === 'flaky') return `flaky: passed on attempt ${attempts}`;
  if (verdict === 'skipped') return ['skipped', ...messages].join(': ');
  if (verdict === 'failed') return attempts > 1 ? `failed ${attempts} times` : '';
  return verdict === 'passed' ? '' : verdict;
}

/** What has failed in each attempt. */
export function failuresOf({ messages, earlierFailures }: ScenarioResult): string {
  const last = paragraphs(...messages);
  return paragraphs(last, ...describeAttempts(earlierFailures, last));
}
