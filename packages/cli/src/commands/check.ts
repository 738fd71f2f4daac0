import { indent } from '@ember-yadda/core/-private/analysis';
import type { AppAnalysis } from '../analysis/app-analysis.ts';
import { isBeyondChecking } from '../analysis/checks/check-feature.ts';
import { checkPaths } from '../analysis/checks/check-paths.ts';
import { SEVERITIES, type Finding } from '../analysis/finding.ts';
import { fixWording } from '../analysis/fix-wording.ts';
import { openApp } from '../analysis/open-app.ts';
import { asPlainText, counted, shownPath, shownPlace } from '../formats/terminal-text.ts';
import { defineCommand } from '../command-line/command.ts';
import { print } from '../command-line/print.ts';

export default defineCommand({
  operands: '[PATH...]',
  details: [
    'Checks the features and steps files under the paths, or else the whole app. Nothing is built or run.',
    'Exits 1 if it finds an error, and 2 if none of the features could be checked.',
  ].join('\n'),
  flags: {
    strict: { type: 'boolean', description: 'Exit 1 on warnings too' },
    fix: {
      type: 'boolean',
      description: 'Rewrite each step to use the exact words of its definition',
    },
    json: { type: 'boolean', description: 'Print the findings as a JSON array' },
  },

  async run(paths, { strict, fix, json }) {
    const app = openApp(paths);
    let checked = checkPaths(app, paths);
    if (fix && fixFeatures(checked.features, app) > 0) {
      app.refresh();
      checked = checkPaths(app, paths);
    }
    const { features, findings } = checked;
    const unchecked = features.filter((file) =>
      isBeyondChecking(app.read(file), app.stepSetOf(file)),
    ).length;
    const count = (severity: string): number =>
      findings.filter(({ rule }) => SEVERITIES[rule] === severity).length;
    if (json) {
      await print(JSON.stringify(findings.map(asData), null, 2));
    } else {
      for (const finding of findings) await print(asText(finding));
      const counts = ['error', 'warning', 'note'].map((severity) =>
        counted(count(severity), severity),
      );
      const share = unchecked > 0 ? `${features.length - unchecked} of ` : '';
      const rest = unchecked > 0 ? ` No step of the other ${unchecked} could be checked.` : '';
      await print(
        `Checked ${share}${counted(features.length, 'feature')}: ${counts.join(', ')}.${rest}`,
      );
    }
    if (count('error') > 0 || (strict && count('warning') > 0)) return 1;
    return unchecked > 0 && unchecked === features.length ? 2 : 0;
  },
});

/** Says what it has done on stderr, which leaves stdout to the findings. Gives the number of rewritten steps. */
function fixFeatures(features: string[], app: AppAnalysis): number {
  let [steps, files] = [0, 0];
  for (const file of features) {
    const { fixed, left } = fixWording(file, app);
    [steps, files] = [steps + fixed.length, files + Number(fixed.length > 0)];
    for (const [line, reason] of left)
      console.error(
        asPlainText(`${shownPath(file)}:${line}: This step stays as it is: ${reason}.`),
      );
  }
  console.error(`Rewrote ${counted(steps, 'step')} in ${counted(files, 'feature')}.`);
  return steps;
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
