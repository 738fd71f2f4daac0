import { basename } from 'node:path';
import { AppAnalysis } from '../../../src/analysis/app-analysis.ts';
import { checkPaths } from '../../../src/analysis/checks/check-paths.ts';
import { sampleApp } from './sample-app.js';

export function findingsIn(files) {
  return checkPaths(new AppAnalysis(sampleApp(files).root), []).findings;
}

/** Each finding as `rule file:line`. */
export function summaryOf(files) {
  return findingsIn(files).map(
    ({ rule, place }) => `${rule} ${basename(place.file)}:${place.line}`,
  );
}
