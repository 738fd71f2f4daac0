// Reads the scenarios of a `.steps` file as step definitions.
import { parseStep } from '../../shared/match/step-text.ts';
import type { Feature, Scenario } from '../../shared/model/feature.ts';
import type { Reading } from '../read/read-feature.ts';
import { toFeature } from '../read/to-feature.ts';
import type { GherkinBody } from '../../shared/steps/gherkin-steps.ts';

export interface GherkinDefinition {
  key: string;
  line: number;
  body: GherkinBody;
}

function keyOf(title: string, { keywords }: Feature): string {
  const { kind, keyword, text } = parseStep(title, keywords);
  return keyword && kind !== 'Any' ? `${kind} ${text}` : title;
}

function problemWith(
  key: string,
  { steps, description, annotations, slips }: Scenario,
): string | undefined {
  if (!/^(?:Given|When|Then|Define) /.test(key))
    return 'The title must begin with Given, When, Then or Define.';
  if (annotations[0])
    return `@${annotations[0].name} would have no effect on a step. Put it on a scenario that uses the step.`;
  const stray = description.find(({ blockLine }) => blockLine === undefined);
  if (stray)
    return `"${stray.text.trim()}" is not a step. Give it a keyword, or make it a # comment.`;
  if (slips?.[0]) return `Line ${slips[0].line}: ${slips[0].message}`;
  return steps.length === 0 ? 'It has no steps, so it could never fail.' : undefined;
}

/** A definition that cannot be used has a `problem`, which fails the scenarios that load it. */
export function definitionsIn(reading: Reading): GherkinDefinition[] {
  const path = reading.uri;
  if (reading.errors.length > 0) {
    const problem = reading.errors.map(({ message }) => message).join('\n\n');
    return [
      {
        key: `Define ${path}`,
        line: reading.errors[0]?.line ?? 1,
        body: { path, steps: [], problem },
      },
    ];
  }

  const feature = toFeature(reading);
  const lines = new Map<string, number>();
  return feature.scenarios.map((scenario, at) => {
    const { line, steps, description } = scenario;
    const key = keyOf(reading.pickles[at]?.name ?? scenario.title, feature);
    const problem = lines.has(key)
      ? `Line ${lines.get(key)} defines it already. Remove or rename one of the two.`
      : problemWith(key, scenario);
    lines.set(key, line);
    return {
      key,
      line,
      body: {
        path,
        steps,
        inOpenBlocks: description.flatMap(({ text, line, blockLine }) =>
          blockLine ? { step: { ...parseStep(text, feature.keywords), line }, blockLine } : [],
        ),
        problem: problem && `${path}:${line}: The step "${key}" is broken. ${problem}`,
      },
    };
  });
}
