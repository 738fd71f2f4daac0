// Keeps a classic or webpack build alive, and builds when it is told to. `ember build --watch` would
// also rewrite the bundles at each edited feature, just while the page is loading them.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { STOP, type BuildAnswer } from '../build-protocol.ts';
import { forceCopies } from '../force-copies.ts';
import { BuildInputs } from './build-inputs.ts';

type Class<Instance> = new (options: object) => Instance;

interface EmberBuilder {
  /** Broccoli's. It is there once the app's build file has run. */
  builder?: { watchedSourceNodeWrappers: { revise(): void }[] };
  build(onWatchedFolder: (folder: string) => void): Promise<unknown>;
  cleanup(): Promise<unknown>;
}

const [emberCli = '', outputPath = ''] = process.argv.slice(2);
forceCopies('node_modules/.embroider/rewritten-packages');
const inputs = new BuildInputs(process.cwd(), outputPath);
const fromEmberCli = createRequire(join(emberCli, 'package.json'));
process.env['EMBER_ENV'] ??= 'test';

const UI = fromEmberCli('console-ui') as Class<object>;
const Project = fromEmberCli('./lib/models/project') as {
  closestSync(root: string, ui: object): object;
};
const Builder = fromEmberCli('./lib/models/builder') as Class<EmberBuilder>;

const ui = new UI({ outputStream: process.stdout, errorStream: process.stderr, ci: true });
const builder = new Builder({
  ui,
  outputPath,
  environment: 'test',
  project: Project.closestSync(process.cwd(), ui),
  onProcessInterrupt: { addHandler() {}, removeHandler() {} },
});

async function build(): Promise<BuildAnswer> {
  if (!inputs.canRebuild()) return { isOutdated: true };
  // Broccoli's watcher would do this. Embroider copies nothing from a folder that is not revised.
  for (const source of builder.builder?.watchedSourceNodeWrappers ?? []) source.revise();
  const error = await builder
    .build((folder) => inputs.addWatchedFolder(folder))
    .then(
      () => undefined,
      ({ message }: Error) => message,
    );
  inputs.noteScripts();
  return { error, sources: inputs.sources, isSpent: !builder.builder };
}

function stop(): void {
  void builder.cleanup().finally(() => process.exit(0));
}

process.on('message', (order) =>
  order === STOP ? stop() : void build().then((answer) => process.send!(answer)),
);
for (const event of ['SIGINT', 'SIGTERM', 'disconnect']) process.on(event, stop);
