// Makes a step that can run out of a match.
import { convertCaptures } from '../match/convert.ts';
import { fillBody } from '../match/fill-body.ts';
import type { Match } from '../match/matcher.ts';
import { readableKey } from '../match/readable-key.ts';
import { isBlockLost } from '../match/lost-block.ts';
import { fillText, type Variables } from '../match/variables.ts';
import type { Step } from '../model/feature.ts';
import type { ScenarioContext } from '../model/scenario-context.ts';
import { callStep } from '../steps/call-step.ts';
import { dataTable } from '../steps/data-table.ts';
import { expectsCallback } from '../steps/function-source.ts';
import { gherkinBodyOf } from '../steps/gherkin-steps.ts';
import type { StepFunction } from '../steps/step-hash.ts';
import { messageOf } from '../text/describe-value.ts';
import type { ResolvedStep, Unresolved } from './library.ts';

function blockArguments({ docString, table }: Step, variables: Variables): unknown[] {
  const fill = (text: string): string => fillText(text, variables);
  return [
    ...(docString === undefined ? [] : [fill(docString)]),
    ...(table ? [dataTable(table.map((row) => row.map(fill)))] : []),
  ];
}

function invoke(stepFunction: StepFunction, context: ScenarioContext, args: unknown[]): unknown {
  if (!expectsCallback(stepFunction, args.length)) return callStep(stepFunction, context, args);
  throw new Error(
    'A step that is defined in an object gets no callback such as `next`. Remove its last parameter, and make the function async or return a promise.',
  );
}

export function resolveMatch(match: Match, step: Step): ResolvedStep | Unresolved {
  const { definition, captures, leavesBlock } = match;
  const { key, slots, stepFunction } = definition;
  const body = gherkinBodyOf(stepFunction);
  const describe = (): string => readableKey(key, definition.findTerm);
  if (isBlockLost(match, step)) {
    const [block, term] = step.table ? ['table', '$table'] : ['doc string', '$text'];
    const mend = body ? `End its title with \\n${term}` : 'Give its function a last parameter';
    return {
      problem: 'failed',
      message: `The definition of this step does not use its ${block}. ${mend}, or remove the ${block}.\n\nDefinition: ${describe()}`,
    };
  }
  try {
    return {
      key,
      describe,
      retry: definition.retry,
      source: definition.package,
      body: body && fillBody(body, match),
      async prepare({ variables }) {
        const values = await convertCaptures(slots, captures, variables, step);
        return leavesBlock ? [...values, ...blockArguments(step, variables)] : values;
      },
      invoke: (context, args) => invoke(stepFunction, context, args),
    };
  } catch (error) {
    return { problem: 'failed', message: messageOf(error) };
  }
}
