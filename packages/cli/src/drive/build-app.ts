import { stripVTControlCharacters } from 'node:util';
import type { Problem } from '../messages/run-writer.ts';
import type { AppTools } from './app-tools.ts';
import { NodeProcess } from './process-group.ts';
import { withoutToolFrames } from './tool-frames.ts';

/** Makes the app's own test build in `folder`, and returns what is wrong if it fails. */
export async function buildApp(
  { root, buildArguments, buildEnv }: AppTools,
  folder: string,
  signal: AbortSignal,
): Promise<Problem | undefined> {
  const build = new NodeProcess(buildArguments(folder), {
    cwd: root,
    env: { ...process.env, ...buildEnv },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [build.child.stdout, build.child.stderr])
    stream?.setEncoding('utf8').on('data', (text: string) => (output += text));
  const stop = (): void => void build.stop();
  signal.addEventListener('abort', stop);
  const status = await build.ended;
  signal.removeEventListener('abort', stop);
  if (status === 0) return undefined;

  const details = withoutToolFrames(stripVTControlCharacters(output));
  return { title: 'The build failed.', details: details || `It ended with ${status}.` };
}
