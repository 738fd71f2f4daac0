import { isUrlOf, parseUrl, splitUrl, type Endpoint } from '@ember-yadda/mock-steps';
import { pretenderOf } from './pretender.ts';
import type { MirageServer } from './server.ts';

function isRouted(server: MirageServer, verb: string, url: string): boolean {
  const { pathname, search } = parseUrl(url);
  const routes = pretenderOf(server).hosts.forURL(url);
  return Boolean(routes[verb]?.recognize(pathname + search));
}

function fullUrl(server: MirageServer, verb: string, path: string): string {
  const join = (...parts: string[]): string =>
    `/${parts.join('/').split('/').filter(Boolean).join('/')}`;
  const prefix = (server.urlPrefix ?? '').replace(/\/$/, '');
  const namespace = join(server.namespace ?? '');
  const asWritten = prefix + join(path);
  const namespaced = prefix + join(namespace, path);
  if (join(path).startsWith(`${namespace}/`)) return asWritten;
  // An app with several namespaces leaves only its last one on the server.
  return !isRouted(server, verb, namespaced) && isRouted(server, verb, asWritten)
    ? asWritten
    : namespaced;
}

/** A verb and a path, which lies under the server's namespace as a route's does. */
export function endpointIn(server: MirageServer, verb: string, written: string): Endpoint {
  const { origin, path, query } = splitUrl(written);
  const url = origin ? written : fullUrl(server, verb, path) + (query && `?${query}`);
  return {
    verb,
    url,
    matches: (method, called) => method.toUpperCase() === verb && isUrlOf(url, called),
    isRouted: () => isRouted(server, verb, url),
  };
}
