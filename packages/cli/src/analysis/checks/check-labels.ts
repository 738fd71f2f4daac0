// Labels that could never find an element, which a negated check would pass on.
import { join } from 'node:path';
import {
  mentionsVariable,
  messageOf,
  parseLabel,
  withVerbInQuotes,
  type LabelPart,
  type Step,
} from '@ember-yadda/core/-private/analysis';
import type { AppAnalysis, GherkinFile } from '../app-analysis.ts';
import type { Finding } from '../finding.ts';
import { satisfying } from '../labels/label-index.ts';
import type { Place } from '../place.ts';
import { remember } from '../../storage/remember.ts';
import type { StepSet } from '../steps/step-set.ts';
import { traceSteps } from '../steps/trace-step.ts';

/** A name that stands for an attribute, or else for a role if it is that too. */
type Name = LabelPart & { role?: 'always' | 'if realistic' };

const parsed = new Map<string, Name[] | string>();

/** The names in a label, or why it is not one. Quoted text is often computed, and is left alone. */
export function partsOf(label: string): Name[] | string {
  return remember(parsed, label, () => {
    try {
      return parseLabel(label).flatMap((segment) => {
        // In `the last Post`, the attribute is that of `Post`.
        const { parts, role, containing, fallbacks } =
          segment.fallbacks.find(({ index, name }) => index === -1 && name === undefined) ??
          segment;
        const mayBeRole =
          role ?? [...fallbacks, ...segment.fallbacks].find((one) => one.role)?.role;
        const isWholePage = /^the (?:page|screen)$/.test(segment.text) && segment.text !== label;
        return parts.map((part): Name => ({
          ...part,
          role: isWholePage || (role && containing[0]) ? 'always' : mayBeRole && 'if realistic',
        }));
      });
    } catch (error) {
      return mentionsVariable(label) ? [] : messageOf(error);
    }
  });
}

function checkLabel(
  label: string,
  placeOf: (name: string) => Place,
  file: GherkinFile,
  app: AppAnalysis,
  realistic: boolean,
): Finding[] {
  const parts = partsOf(realistic ? withVerbInQuotes(label) : label);
  if (typeof parts === 'string')
    return [{ rule: 'unknown-label', place: placeOf(label), message: parts }];
  const index = app.labels();
  // A feature may bring its own HTML in a doc string.
  return parts
    .filter(({ role }) => role !== 'always' && !(role && realistic))
    .filter(
      (part) => satisfying(file.attributes, part).length === 0 && index.placesOf(part).length === 0,
    )
    .map((part) => {
      const { wildcard } = index;
      const doubt = wildcard
        ? ` It may come from ${app.sources.nameOf(wildcard)}, which could not be analysed.`
        : '';
      return {
        rule: wildcard ? 'not-analysed' : 'unknown-label',
        place: placeOf(part.name),
        message:
          index.explainMissing(part) +
          (part.role ? ' If it is meant as a role, turn on the option "realistic".' : '') +
          doubt,
      };
    });
}

export function checkLabels(
  steps: Step[],
  file: GherkinFile,
  set: StepSet,
  app: AppAnalysis,
  realistic: boolean,
): Finding[] {
  type PlaceOf = (step: Step, name: string) => Place;
  const visit = (inTurn: Step[], placeOf: PlaceOf, running: unknown[]): Finding[] =>
    traceSteps(inTurn, set).flatMap(({ labels, isConditional, body, entries: [entry] }, at) => {
      const here = (name: string): Place => placeOf(inTurn[at]!, name);
      // Such a step is meant to do without its label.
      const own = (isConditional ? [] : labels).flatMap((label) =>
        checkLabel(label, here, file, app, realistic),
      );
      if (!body || running.includes(entry)) return own;
      const { source } = app.read(join(app.sources.root, body.path));
      // A name that is not on the inner step's line came through a placeholder.
      const inner: PlaceOf = ({ line }, name) =>
        source.lineAt(line).includes(name) ? source.placeOn(line, name) : here(name);
      return visit(body.steps, inner, [...running, entry]);
    });
  return visit(steps, ({ line }, name) => file.source.placeOn(line, name), []);
}
