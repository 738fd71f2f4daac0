// MSW has no namespace, so a path is placed by the app's handlers.
import { isUrlOf, prefixesBefore, splitUrl, type Endpoint } from '@ember-yadda/mock-steps';
import { routesOf, takes } from './routes.ts';
import type { Worker } from './worker.ts';

/** What may stand before a path that no handler names: `/api`, `/backend/api/v2`. */
const NAMESPACE = /^(?:\/[^/]+)?(?:\/(?:api|rest|v\d[\w.]*))*$/;

const patternsOf = (worker: Worker): string[] =>
  routesOf(worker).flatMap(({ path }) =>
    typeof path === 'string' ? path.replace(location.origin, '') : [],
  );

/** What stands before the path's first segment in the handlers' paths: `/api`, for `/posts`. */
function prefixesOf(path: string, patterns: string[]): string[] {
  const segment = `/${path.split('/')[1]}/`;
  const all = patterns.flatMap((pattern) => {
    const at = `${pattern}/`.indexOf(segment);
    return at < 0 || pattern.slice(0, at).includes('/:') ? [] : pattern.slice(0, at);
  });
  // Beside `/api/posts`, `/api/admin/posts` is another endpoint.
  const isNested = (prefix: string): boolean => all.some((other) => prefix.startsWith(`${other}/`));
  return all.includes('') ? [''] : [...new Set(all)].filter((prefix) => !isNested(prefix));
}

/** One that looks like it, or under which all handlers stand, or one that takes all below it. */
function isNamespace(prefix: string, patterns: string[]): boolean {
  const paths = patterns.map((pattern) => splitUrl(pattern).path.replace(/^\*/, ''));
  const isShared = paths.length > 0 && paths.every((path) => path.startsWith(`${prefix}/`));
  return NAMESPACE.test(prefix) || isShared || paths.includes(`${prefix}/*`);
}

export function endpointIn(worker: Worker, verb: string, written: string): Endpoint {
  const { origin, path: given, query } = splitUrl(written);
  const path = `/${given.split('/').filter(Boolean).join('/')}`;
  const [patterns, ending] = [patternsOf(worker), path + (query && `?${query}`)];
  const named = origin ? [origin] : prefixesOf(path, patterns);
  // As in a handler's path, a star at the start stands for any origin and namespace.
  const prefixes = named.length > 0 ? named : ['*'];
  const isBelow = (prefix: string, url: string): boolean =>
    prefix.startsWith('*')
      ? prefixesBefore(prefix.slice(1) + ending, url).some((one) => isNamespace(one, patterns))
      : isUrlOf(prefix + ending, url);
  const wide = patterns.flatMap((one) =>
    named.length === 0 && one.endsWith('/*') ? one.slice(0, -2) : [],
  );
  const urls = [...prefixes, ...wide].map((prefix) => prefix.replace(/^\*/, '') + ending);
  return {
    verb,
    url: urls[0]!,
    matches: (method, url) =>
      method.toUpperCase() === verb && prefixes.some((prefix) => isBelow(prefix, url)),
    isRouted: () => routesOf(worker).some((route) => urls.some((url) => takes(route, verb, url))),
  };
}
