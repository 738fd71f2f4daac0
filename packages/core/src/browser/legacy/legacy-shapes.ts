// Features and scenarios as ember-cli-yadda shows them to tests/helpers/yadda-annotations.js.
import type { Annotation, Feature, Scenario } from '../../shared/model/feature.ts';
import { writtenText } from '../../shared/legacy/contest.ts';

type LegacyAnnotations = Record<string, string | true>;

interface Described {
  title: string;
  annotations: LegacyAnnotations;
  description: string[];
}

export type LegacyScenario = Described & { steps: string[] };
export type LegacyFeature = Described & { scenarios: LegacyScenario[] };

/** Each may return a function, and whatever else it returns is ignored. */
export interface LegacyAnnotationsModule {
  runFeature?(feature: LegacyAnnotations): unknown;
  setupFeature?(feature: LegacyAnnotations): unknown;
  setupScenario?(feature: LegacyAnnotations, scenario: LegacyAnnotations): unknown;
  runScenario?(feature: LegacyAnnotations, scenario: LegacyAnnotations): unknown;
}

const toEntry = ({ name, value }: Annotation): [string, string | true] => [
  name.toLowerCase(),
  value ?? true,
];

function describe({ title, annotations, description }: Feature | Scenario): Described {
  return {
    title,
    annotations: Object.fromEntries(annotations.map(toEntry)),
    description: description.map(({ text }) => text.trim()),
  };
}

export function toLegacyFeature(feature: Feature): LegacyFeature {
  return {
    ...describe(feature),
    scenarios: feature.scenarios.map((scenario) => ({
      ...describe(scenario),
      steps: scenario.steps.map(writtenText),
    })),
  };
}
