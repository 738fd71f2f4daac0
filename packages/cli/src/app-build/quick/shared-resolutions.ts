// Each import costs several trips between Embroider's resolver and the bundler's. A package's
// name means the same to all files of a folder, so it is asked for once in a build.
import { dirname } from 'node:path';
import type { Plugin } from 'vite';

type ResolveId = (
  this: unknown,
  specifier: string,
  importer: string | undefined,
  options: { custom?: object; kind?: string },
) => unknown;

/** Any other plugin may answer each importer differently. */
const KNOWN = /^(?:vite:|builtin:|embroider-|ember-yadda|(?:alias|babel|commonjs)$)/;

export function shareResolutions(resolver: Plugin, all: readonly Plugin[]): void {
  const hasStranger = all.some(({ name, resolveId }) => resolveId && !KNOWN.test(name));
  if (hasStranger || typeof resolver.resolveId !== 'function') return;
  const resolveId = resolver.resolveId as ResolveId;
  const answers = new Map<string, unknown>();
  const shared: ResolveId = function (specifier, importer, options) {
    const ask = (): unknown => resolveId.call(this, specifier, importer, options);
    if (!importer || options.custom || !/^[@\w]/.test(specifier)) return ask();
    if (specifier.startsWith('@embroider/') || /[?\0]/.test(importer)) return ask();
    const key = `${options.kind} ${specifier} ${dirname(importer)}`;
    if (!answers.has(key)) answers.set(key, ask());
    return answers.get(key);
  };
  resolver.resolveId = shared as Plugin['resolveId'];
}
