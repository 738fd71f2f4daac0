import { listOf } from '@ember-yadda/core/step-kit';
import type { MirageServer } from '../mirage/server.ts';
import { pretenderOf, type Hosts } from '../mirage/pretender.ts';

const VERBS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];

export const parseUrl = (url: string): URL => new URL(url, location.href);

function recognize(hosts: Hosts, verb: string, url: string): unknown {
  const { pathname, search } = parseUrl(url);
  return hosts.forURL(url)[verb]?.recognize(pathname + search);
}

function fullUrl(server: MirageServer, verb: string, path: string): string {
  if (/^https?:\/\//.test(path)) return path;
  const join = (...parts: string[]): string =>
    `/${parts.join('/').split('/').filter(Boolean).join('/')}`;
  const prefix = (server.urlPrefix ?? '').replace(/\/$/, '');
  const namespace = join(server.namespace ?? '');
  const asWritten = prefix + join(path);
  const namespaced = prefix + join(namespace, path);

  const isRouted = (url: string): boolean =>
    Boolean(recognize(pretenderOf(server).hosts, verb, url));
  if (join(path).startsWith(`${namespace}/`)) return asWritten;
  // An app with several namespaces leaves only its last one on the server.
  return !isRouted(namespaced) && isRouted(asWritten) ? asWritten : namespaced;
}

/** A verb and a path, read as Mirage reads a route: under the namespace, with `:id` and `*rest`. */
export class Endpoint {
  readonly verb: string;
  readonly url: string;
  readonly #hosts: Hosts;
  readonly #query: [string, string][];

  /** @param handler What Pretender calls with a request that `match` accepts. */
  constructor(server: MirageServer, verb: string, path: string, handler: unknown = {}) {
    this.verb = verb.toUpperCase();
    if (!VERBS.includes(this.verb))
      throw new Error(`Mirage has no verb "${verb}". Its verbs: ${listOf(VERBS)}.`);
    const [route = '', query = ''] = path.split(/\?(.*)/);
    this.url = fullUrl(server, this.verb, route) + (query && `?${query}`);
    const { pathname, searchParams } = parseUrl(this.url);
    this.#query = [...searchParams];
    this.#hosts = new (pretenderOf(server).constructor.Hosts)();
    this.#hosts.forURL(this.url)[this.verb]?.add([{ path: pathname, handler }]);
  }

  /** Pretender's match, if a call is to this endpoint and has all of its query params. */
  match(verb: string, url: string): unknown {
    const { searchParams } = parseUrl(url);
    const hasQuery = this.#query.every(([name, value]) =>
      searchParams.getAll(name).includes(value),
    );
    return hasQuery ? recognize(this.#hosts, verb.toUpperCase(), url) : undefined;
  }

  isRoutedBy(server: MirageServer): boolean {
    return Boolean(recognize(pretenderOf(server).hosts, this.verb, this.url));
  }
}
