import { planFailure } from '../plan-feature.ts';
import { FILTER_TEST, type TagFilter } from '../tag-filter.ts';
import { defineMochaSuite } from './define-suite.ts';
import { mochaGlobals } from './mocha-globals.ts';

/** Once all tests are defined. */
export function keepOnlyFeatures(filter: TagFilter): void {
  const root = mochaGlobals().mocha.suite;
  const hadOnly = root.hasOnly();
  const isFeature = ({ title }: { title: string }): boolean => title.startsWith('Feature: ');
  root.tests = root._onlyTests = [];
  root.suites = root.suites.filter(isFeature);
  root._onlySuites = root._onlySuites.filter(isFeature);
  // As under QUnit, where a plain `.only` cannot be taken back.
  if (!hadOnly || root.hasOnly()) return;
  root.suites = [];
  defineMochaSuite(planFailure(...FILTER_TEST, filter.failureToRun()));
}
