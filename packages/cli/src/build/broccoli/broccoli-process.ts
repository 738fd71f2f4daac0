// Keeps a classic app's build alive, and builds when it is told to. `ember build --watch` would
// also rewrite the bundles at each edited feature, just while the page is loading them.
import { createRequire } from 'node:module';
import { join } from 'node:path';

type Class<Instance> = new (options: object) => Instance;

const [emberCli = '', outputPath] = process.argv.slice(2);
const fromEmberCli = createRequire(join(emberCli, 'package.json'));
process.env['EMBER_ENV'] ??= 'test';

const UI = fromEmberCli('console-ui') as Class<object>;
const Project = fromEmberCli('./lib/models/project') as {
  closestSync(root: string, ui: object): object;
};
const Builder = fromEmberCli('./lib/models/builder') as Class<
  Record<'build' | 'cleanup', () => Promise<unknown>>
>;

const ui = new UI({ outputStream: process.stdout, errorStream: process.stderr, ci: true });
const builder = new Builder({
  ui,
  outputPath,
  environment: 'test',
  project: Project.closestSync(process.cwd(), ui),
  onProcessInterrupt: { addHandler() {}, removeHandler() {} },
});

process.on('message', () => {
  builder.build().then(
    () => process.send!({}),
    (error: Error) => process.send!({ error: error.message }),
  );
});
for (const event of ['SIGTERM', 'disconnect'])
  process.on(event, () => void builder.cleanup().finally(() => process.exit(0)));
