import { camelize } from 'inflection';
import { loadOptions } from '../options/load-options.ts';
import { findLanguage } from '../read/language/find-language.ts';
import type { AppFacts } from './app-facts.ts';

export const SET_UPS = {
  acceptance: '@setupApplicationTest',
  integration: '@setupRenderingTest',
  unit: '@setupTest',
};

export type TestType = keyof typeof SET_UPS;

/** `components/ui/user-card` is invoked as `Ui::UserCard`. */
function invocationOf(name: string): string {
  const parts = name.replace(/^components\//, '').split('/');
  return parts.map((part) => camelize(part.replaceAll('-', '_'))).join('::');
}

const SUGGESTION = '    # Then I should see "some text"';

const SCENARIOS: Record<TestType, (name: string) => string[]> = {
  acceptance: (name) => [
    `  Scenario: Visiting /${name}`,
    `    When I visit ${JSON.stringify(`/${name}`)}`,
    // The home page of many an app redirects.
    name === '' ? SUGGESTION : `    Then I should be on ${JSON.stringify(`/${name}`)}`,
  ],
  integration: (name) => [
    '  Scenario: It renders',
    '    When I render:',
    '      """',
    `      <${invocationOf(name)} />`,
    '      """',
    SUGGESTION,
  ],
  unit: () => ['  # Reported as skipped until it has steps.', '  Scenario: It works'],
};

/** @param name That of a route or a component. */
export function featureText(app: AppFacts, type: TestType, title: string, name: string): string {
  const isEnglish = findLanguage(loadOptions(app.root).language) === 'en';
  return [
    ...(isEnglish ? [] : ['# language: en']),
    // A legacy suite's set-up goes by annotation, never by folder.
    ...(app.hasLegacyAnnotations ? [SET_UPS[type]] : []),
    `Feature: ${title}`,
    '',
    ...SCENARIOS[type](name),
    '',
  ].join('\n');
}
