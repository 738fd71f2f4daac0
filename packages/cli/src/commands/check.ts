import { resolve, sep } from 'node:path';
import { indent } from '@ember-yadda/core/-private/analysis';
import type { AppAnalysis } from '../analysis/app-analysis.ts';
import { checkDefinitions, checkStepsFiles, findUnused } from '../analysis/checks/check-app.ts';
import { checkFeature } from '../analysis/checks/check-feature.ts';
import { arrangeFindings, SEVERITIES, type Finding } from '../analysis/finding.ts';
import { openApp } from '../analysis/open-app.ts';
import { asPlainText, counted, shownPath, shownPlace } from '../analysis/terminal.ts';
import { defineCommand } from '../command.ts';
import { print } from '../print.ts';
import { UsageError } from '../usage-error.ts';

export default defineCommand({
  operands: '[PATH...]',
  details: [
    'Checks the features and steps files under the paths, or else the whole app. Nothing is built or run.',
    'Exits 1 if it finds an error.',
  ].join('\n'),
  flags: {
    strict: { type: 'boolean', description: 'Exit 1 on warnings too' },
    json: { type: 'boolean', description: 'Print the findings as a JSON array' },
  },

  async run(paths, { strict, json }) {
    const app = openApp(paths);
    const { features, findings } = check(app, paths);
    const count = (severity: string): number =>
      findings.filter(({ rule }) => SEVERITIES[rule] === severity).length;
    if (json) {
      await print(JSON.stringify(findings.map(asData), null, 2));
    } else {
      for (const finding of findings) await print(asText(finding));
      const counts = ['error', 'warning', 'note'].map((severity) =>
        counted(count(severity), severity),
      );
      await print(`Checked ${counted(features.length, 'feature')}: ${counts.join(', ')}.`);
    }
    return count('error') > 0 || (strict && count('warning') > 0) ? 1 : 0;
  },
});

const isWithin = (file: string, path: string): boolean =>
  (file + sep).startsWith(resolve(path) + sep);

function checkWholeApp(app: AppAnalysis): Finding[] {
  const search = findUnused(app);
  let progress = search.next();
  while (!progress.done) progress = search.next();
  const unused = progress.value;
  return [
    ...checkStepsFiles([undefined, ...app.features()], app),
    ...checkDefinitions(app, (entry) => unused?.has(entry) ?? false),
  ];
}

function check(app: AppAnalysis, paths: string[]): { features: string[]; findings: Finding[] } {
  const isChosen = (file: string): boolean =>
    paths.length === 0 || paths.some((path) => isWithin(file, path));
  const features = app.features().filter(isChosen);
  const ofApp =
    paths.length > 0 && paths.every((path) => app.isFeature(resolve(path)))
      ? []
      : checkWholeApp(app);

  // A path with nothing to check must not look like one that has passed.
  const checkable = [...features, ...app.scripts().modules.files()];
  const idle = paths.find((path) => !checkable.some((file) => isWithin(file, path)));
  if (idle)
    throw new UsageError(
      `${idle} has no feature under tests/, and no steps file that the app uses.`,
    );
  if (app.features().length === 0)
    throw new UsageError(`There is no feature under ${resolve(app.sources.root, 'tests')}.`);

  const findings = [
    ...features.flatMap((file) => checkFeature(file, app)),
    ...checkStepsFiles(features, app),
    ...ofApp.filter(({ place }) => isChosen(place.file)),
  ];
  return { features, findings: arrangeFindings(findings) };
}

function asText({ rule, place, message }: Finding): string {
  const [headline, ...details] = message.split('\n');
  const lines = [`${shownPlace(place)}: ${SEVERITIES[rule]}: ${headline} [${rule}]`];
  if (details.length > 0) lines.push(indent(details.join('\n'), 4), '');
  return asPlainText(lines.join('\n'));
}

function asData({ rule, place: { file, line, column }, message }: Finding): object {
  return { file: shownPath(file), line, column, severity: SEVERITIES[rule], rule, message };
}
