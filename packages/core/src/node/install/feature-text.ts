import { loadOptions } from '../options/load-options.ts';
import { findLanguage } from '../read/language/find-language.ts';
import type { AppFacts } from './app-facts.ts';

export const SET_UPS = {
  acceptance: '@setupApplicationTest',
  integration: '@setupRenderingTest',
  unit: '@setupTest',
};

export type TestType = keyof typeof SET_UPS;

export function featureText(app: AppFacts, type: TestType, title: string, url: string): string {
  const isEnglish = findLanguage(loadOptions(app.root).language) === 'en';
  const scenario =
    type === 'acceptance'
      ? [
          `  Scenario: Visiting ${url}`,
          `    When I visit ${JSON.stringify(url)}`,
          `    Then I should be on ${JSON.stringify(url)}`,
        ]
      : ['  # Reported as skipped until it has steps.', '  Scenario: It works'];
  return [
    ...(isEnglish ? [] : ['# language: en']),
    // A legacy suite's set-up goes by annotation, never by folder.
    ...(app.hasLegacyAnnotations ? [SET_UPS[type]] : []),
    `Feature: ${title}`,
    '',
    ...scenario,
    '',
  ].join('\n');
}
