// Builds a Vite app's features when it is told to, and keeps what has not changed.
import '../../storage/compile-cache.ts';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { STOP, type BuildOrder } from '../build-protocol.ts';
import { QuickBuild, type QuickSettings } from './quick-build.ts';

const build = new QuickBuild(JSON.parse(process.argv[2]!) as QuickSettings);

/** In milliseconds. Saving waits until the browser has had the machine to itself. */
const SAVING_DELAY = 3000;
let saving: NodeJS.Timeout | undefined;
let isBuilding = false;

// Rolldown's memory is freed only with its small handles, which V8 is in no hurry to collect.
setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

async function answer({ features }: BuildOrder): Promise<void> {
  clearTimeout(saving);
  isBuilding = true;
  process.send!(await build.run(features));
  isBuilding = false;
  setTimeout(collectGarbage, 100);
  saving = setTimeout(() => build.save(), SAVING_DELAY);
}

function stop(): void {
  if (saving && !isBuilding) build.save();
  process.exit(0);
}

process.on('message', (order: BuildOrder | typeof STOP) =>
  order === STOP ? stop() : void answer(order),
);
// On Windows, Ctrl-C reaches every process of the console.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stop);
process.on('disconnect', () => process.exit(1));
