// A module hook, which Node runs in a thread of its own. It reports the imports of ES modules.
import type { InitializeHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { MessagePort } from 'node:worker_threads';
import { Inputs, type Stamp } from './inputs.ts';
import { importToFollow } from './resolution.ts';

const inputs = new Inputs();
let port: MessagePort;

function send(stamp?: Stamp): void {
  if (stamp) port.postMessage(stamp);
}

export const initialize: InitializeHook<MessagePort> = (given) => void (port = given);

export const resolve: ResolveHook = async (specifier, context, next) => {
  const followed = importToFollow(specifier, context.parentURL);
  if (!followed) return next(specifier, context);
  send(inputs.noteImport(followed));
  const found = await next(specifier, context);
  if (found.url.startsWith('file:')) send(inputs.note('content', fileURLToPath(found.url)));
  return found;
};
