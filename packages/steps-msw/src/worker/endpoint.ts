// MSW has no namespace, so a path is placed by the app's handlers.
import { hasQueryOf, parseUrl, type Endpoint } from '@ember-yadda/mock-steps';
import { matchRequestUrl } from 'msw';
import type { Handler, Worker } from './worker.ts';

const fits = (url: string, pattern: string | RegExp): boolean =>
  matchRequestUrl(parseUrl(url), pattern, location.origin).matches;

/** Those of the app's handlers that name a verb and a path. */
function routesOf(worker: Worker): { method: string | RegExp; path: string | RegExp }[] {
  return worker
    .listHandlers()
    .flatMap(({ info: { method, path } = {} }: Handler) =>
      method && path !== '*' && (typeof path === 'string' || path instanceof RegExp)
        ? { method, path }
        : [],
    );
}

/** What stands before the path's first segment in the handlers' paths: `/api`, for `/posts`. */
function prefixesOf(path: string, worker: Worker): string[] {
  const segment = `/${path.split('/')[1]}/`;
  const prefixes = routesOf(worker).flatMap((route) => {
    const pattern = typeof route.path === 'string' ? route.path.replace(location.origin, '') : '';
    const at = `${pattern}/`.indexOf(segment);
    return at < 0 || pattern.slice(0, at).includes('/:') ? [] : pattern.slice(0, at);
  });
  if (prefixes.includes('')) return [''];
  // Where no handler knows the path, it may stand under any.
  return prefixes.length > 0 ? [...new Set(prefixes)] : ['*'];
}

export function endpointIn(worker: Worker, verb: string, written: string): Endpoint {
  const [route = '', query] = written.split(/\?(.*)/);
  const isAbsolute = /^https?:\/\//.test(route);
  const path = isAbsolute ? route : `/${route.split('/').filter(Boolean).join('/')}`;
  const paths = isAbsolute ? [path] : prefixesOf(path, worker).map((prefix) => prefix + path);
  const shown = (one: string): string => one.replace(/^\*/, '');
  return {
    verb,
    url: shown(paths[0]!) + (query ? `?${query}` : ''),
    matches: (method, url) =>
      method.toUpperCase() === verb &&
      hasQueryOf(written, url) &&
      paths.some((one) => fits(url, one.replace(/(?<=\/\*)\w+/g, ''))),
    isRouted: () =>
      routesOf(worker).some(
        ({ method, path: pattern }) =>
          (typeof method === 'string' ? method === verb : method.test(verb)) &&
          paths.some((one) => fits(shown(one), pattern)),
      ),
  };
}
