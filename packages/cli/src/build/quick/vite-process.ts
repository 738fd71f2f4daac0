// Builds a Vite app's features when it is told to, and keeps what has not changed.
import '../../compile-cache.ts';
import type { BuildOrder } from '../build-protocol.ts';
import { QuickBuild, type QuickSettings } from './quick-build.ts';

const build = new QuickBuild(JSON.parse(process.argv[2]!) as QuickSettings);

/** In milliseconds. Saving waits until the browser has had the machine to itself. */
const SAVING_DELAY = 3000;
let saving: NodeJS.Timeout | undefined;
let isBuilding = false;

async function answer({ features }: BuildOrder): Promise<void> {
  clearTimeout(saving);
  isBuilding = true;
  process.send!(await build.run(features));
  isBuilding = false;
  saving = setTimeout(() => build.save(), SAVING_DELAY);
}

process.on('message', (order: BuildOrder) => void answer(order));
process.on('SIGTERM', () => {
  if (saving && !isBuilding) build.save();
  process.exit(0);
});
process.on('disconnect', () => process.exit(1));
