// The features, rules, scenarios and example rows that `ember-yadda test` can select.
import { excludedFeatures } from '@ember-yadda/core/-private/events';
import type { AppAnalysis } from '../analysis/app-analysis.ts';
import { featureSection, type Section } from './layout/sections.ts';
import type { ListedFeature, ListedTest } from './test-protocol.ts';

function listFeature(app: AppAnalysis, file: string): ListedFeature {
  const { reading, feature } = app.read(file);
  const titles = new Map(feature.scenarios.map(({ line, title }) => [line, title]));
  function testsIn({ kind, name, keyword, line, last, children }: Section): ListedTest[] {
    const place = { line, lastLine: last };
    if (titles.has(line) && kind !== 'feature') return [{ name: titles.get(line)!, ...place }];
    const inner = children.flatMap(testsIn);
    const isGroup = (kind === 'rule' || kind === 'scenario') && inner.length > 0;
    return isGroup ? [{ name: name || keyword, ...place, children: inner }] : inner;
  }
  const section = featureSection(reading);
  return {
    path: feature.path,
    name: feature.title,
    line: reading.errors[0]?.line ?? feature.line,
    lastLine: reading.errors[0]?.line ?? section?.last ?? 1,
    children: section ? testsIn(section) : [],
    error: reading.errors[0]?.message,
  };
}

export function listTests(app: AppAnalysis, file: string): ListedFeature[] {
  const { sources } = app;
  const wantsAll = file.endsWith('package.json');
  // A run is planned from this, and the news of a changed file may still be on its way.
  if (wantsAll) app.refresh();
  const features = (wantsAll ? app.features() : [file])
    .filter((one) => app.isFeature(one) && sources.exists(one))
    .map((one) => listFeature(app, one));
  const paths = features.map(({ path }) => path);
  const excluded = new Set(excludedFeatures(sources.root, paths));
  return features.filter(({ path }) => !excluded.has(path));
}
