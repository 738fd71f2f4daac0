// `--watch`. An edited feature goes to the open browser as data. Any other change needs a build.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { isFeature, templatesIn } from '@ember-yadda/core/-private/events';
import { loadOptions, OptionsError } from '@ember-yadda/core/-private/reader';
import { watch } from 'chokidar';
import { oneLine } from '../formats/wording.ts';
import { readFeatureFile, type FeatureFile } from '../select/app-features.ts';
import { byFile } from '../select/divide.ts';
import { featuresToLoad } from '../select/find-features.ts';
import { isEmpty, selectScenarios } from '../select/select-scenarios.ts';
import { pathFrom } from '../files.ts';
import { UsageError } from '../usage-error.ts';
import type { TestSession } from './test-session.ts';
import type { TestSettings } from './test-settings.ts';

const SOURCES = /^(?:$|(?:app|addon|mirage|public|src|tests|translations|vendor)(?:\/|$))/;
const CONFIG =
  /^(?:(?:config|lib)(?:\/|$)|(?:package\.json|index\.html|ember-cli-build\.\w+|\w+\.config\.\w+)$)/;
/** What editors write on the side. */
const NOT_SOURCES = /(?:^|\/)(?:\.|node_modules(?:\/|$)|\d+$)|~$|\.tmp\b/;
/** In milliseconds. Editors save in several writes, and chokidar reports one change in 50 ms. */
const QUIET = 60;

/** What a feature needs of the build: a module to take its edited text, and its templates. */
const needsOf = ({ feature }: FeatureFile): string[] => [feature.path, ...templatesIn(feature)];

function builtNow(root: string): Set<string> {
  const options = loadOptions(root);
  const files = featuresToLoad(root).map((path) => readFeatureFile(root, path, options));
  return new Set(files.filter(({ cases }) => cases.length > 0).flatMap(needsOf));
}

/** Runs until the signal comes. */
export async function watchApp(
  session: TestSession,
  { root, criteria, reports }: TestSettings,
  signal: AbortSignal,
): Promise<void> {
  const { screen } = session;
  const changes = new Set<string>();
  const aborted = once(signal, 'abort');
  const watcher = watch(root, {
    ignoreInitial: true,
    ignored(file) {
      const path = pathFrom(root, file);
      const isReport = reports.some((report) => report.file === file);
      return isReport || !(SOURCES.test(path) || CONFIG.test(path)) || NOT_SOURCES.test(path);
    },
  });
  for (const event of ['add', 'change', 'unlink'] as const)
    watcher.on(event, (file) => changes.add(pathFrom(root, file)));
  watcher.on('error', (error) =>
    screen.line(screen.paint('red', `Some changes may go unnoticed: ${oneLine(String(error))}`)),
  );
  // Unlike `once()`, it does not give up at an error.
  const next = (event: 'ready' | 'all'): Promise<unknown> =>
    Promise.race([new Promise((resolve) => watcher.once(event, resolve)), aborted]);

  let built = new Set<string>();
  const runAfter = async (changed?: string[]): Promise<void> => {
    const onlyFeatures = changed?.every(isFeature);
    if (!onlyFeatures) {
      built.clear();
      await session.invalidate(changed?.some((path) => CONFIG.test(path)) ?? false);
    }
    const paths = featuresToLoad(root).filter((path) => !onlyFeatures || changed?.includes(path));
    const selection = selectScenarios(root, paths, criteria);
    if ([...byFile(selection.cases).keys()].flatMap(needsOf).some((need) => !built.has(need))) {
      await session.invalidate(false);
      built = builtNow(root);
    }
    if (isEmpty(selection)) screen.line('No scenario to run.');
    else if ((await session.run(selection)) === 2) built.clear();
  };

  try {
    await next('ready');
    for (let changed: string[] | undefined; !signal.aborted;) {
      await runAfter(changed).catch((error: unknown) => {
        if (!changed || !(error instanceof UsageError || error instanceof OptionsError))
          throw error;
        screen.line(screen.paint('red', error.message));
      });
      if (signal.aborted) break;
      screen.line(screen.paint('dim', '\nWatching for changes. Ctrl-C ends.'));
      while (changes.size === 0 && !signal.aborted) await next('all');
      if (signal.aborted) break;
      await sleep(QUIET);
      changed = [...changes];
      changes.clear();
      screen.line(`\nChanged: ${oneLine(changed.join(', '))}`);
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    await watcher.close();
  }
}
