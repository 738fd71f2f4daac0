import type { Background, Feature, GherkinDocument, Rule, Scenario } from '@cucumber/messages';

export interface PlacedScenario {
  scenario: Scenario;
  rule?: Rule;
  /** The feature's, then the rule's. */
  backgrounds: Background[];
}

/** Every scenario of a document in order, with what it inherits from. */
export function scenariosOf({ feature }: GherkinDocument): PlacedScenario[] {
  return feature ? within(feature, []) : [];
}

function within(parent: Feature | Rule, inherited: Background[], rule?: Rule): PlacedScenario[] {
  const children: Feature['children'] = parent.children;
  const backgrounds = [...inherited, ...children.flatMap((child) => child.background ?? [])];
  return children.flatMap((child) => {
    if (child.rule) return within(child.rule, backgrounds, child.rule);
    return child.scenario ? [{ scenario: child.scenario, rule, backgrounds }] : [];
  });
}

/** The feature and its rules. */
export function containersOf({ feature }: GherkinDocument): (Feature | Rule)[] {
  return feature ? [feature, ...feature.children.flatMap((child) => child.rule ?? [])] : [];
}
